// Before any screen's own sheet, which may then override them.
import '../../../src/pages/assets/theme.css';
import './base.css';
import './states.css';
import './controls.css';
import './overlays.css';
