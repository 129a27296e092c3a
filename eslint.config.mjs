import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A room may import the rooms after it, never those before it. */
const ROOMS = [
  'cli',
  'jobs',
  'src/api',
  'src/pages',
  'src/solve-jobs',
  'src/tournaments',
  'src/accounts',
  'src/platform',
  'src/formats',
  'src/solver',
  'src/model',
];
const PURE_ROOMS = new Set(['src/formats', 'src/solver', 'src/model']);
const SERVICE_PACKAGES = '^(@prisma/|@apollo/|(pg|bullmq|ioredis|express|graphql|type-graphql)$)';

function importRule(room, index) {
  const above = ROOMS.slice(0, index).map((name) => name.replace('src/', ''));
  const patterns = above.map((name) => ({
    regex: `^(\\.\\./)+(src/)?${name}/`,
    message: `${room} may not import ${name}: see docs/architecture.md.`,
  }));
  if (PURE_ROOMS.has(room)) {
    patterns.push({
      regex: SERVICE_PACKAGES,
      message: `${room} is pure: it knows no database, queue or API.`,
    });
  }
  return { files: [`${room}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'coverage', '.marquee', 'src/platform/generated', 'web/src/api/generated.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{cli,jobs,src,bench}/**/*.ts', 'web/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { rules: { eqeqeq: 'error', curly: ['error', 'multi-line'] } },
  ROOMS.map(importRule),
);
