// The names that a project's file may have.

import type { Tool } from '../../model/model.js';

/** Of these, the first that a folder has is read. `name` is the tool's, or one of its suites'. */
export function projectFileNames({ name, rc }: Pick<Tool, 'name' | 'rc'>): string[] {
  if (!rc || !rc.project) return [];
  const code = [`.${name}rc`, `${name}.config`].flatMap((stem) =>
    ['.js', '.cjs', '.mjs'].map((extension) => stem + extension),
  );
  const data = ['', '.yaml', '.yml', '.json'].map((extension) => `.${name}rc${extension}`);
  return [...data, ...(rc.allowCode ? code : []), 'package.json'];
}
