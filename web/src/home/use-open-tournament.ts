import { useLocation } from 'wouter';
import { HOME } from '../api/addresses';

/** Goes to a tournament from anywhere, another tournament included. */
export function useOpenTournament(): (id: string, screen?: string) => void {
  const [, navigate] = useLocation();
  return (id, screen = '') => navigate(`${HOME}tournaments/${id}${screen}`);
}
