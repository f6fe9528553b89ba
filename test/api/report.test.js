// @vitest-environment jsdom
import { readFileSync, writeFileSync } from 'node:fs';
import { setMaxListeners } from 'node:events';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { startApi } from '@/api/start-api';
import { startEditing } from '@/editors/start-editing';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { startToolkit } from '../shell/support.jsx';

// Every feature listens to its editor's signal, which Node takes for a leak.
setMaxListeners(0);

const REPORT = 'docs/api-report.txt';
const TYPE_FILES = ['types', 'command-args', 'menu-types', 'drawing-types'].map(
  (name) => `src/api/${name}.ts`,
);

/** A line for each member and each choice of a type, so that adding one changes no other line. */
function linesOf(path, node) {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    return node.members.flatMap((member) => {
      const name = `${path}.${member.name.getText()}${member.questionToken ? '?' : ''}`;
      const parameters = (member.parameters ?? []).flatMap((parameter) =>
        linesOf(`${name}(${parameter.name.getText()})`, parameter.type),
      );
      return [...parameters, ...linesOf(member.parameters ? `${name}()` : name, member.type)];
    });
  }
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
    return node.types.flatMap((part) => linesOf(path, part));
  if (ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node)) return linesOf(path, node.type);
  return [`type ${path}: ${node.getText().replace(/\s+/g, ' ')}`];
}

const typeLines = (file) =>
  ts
    .createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
    .statements.filter(
      (statement) => ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement),
    )
    .flatMap((statement) => linesOf(statement.name.text, statement));

async function idLines() {
  // Nothing is drawn here.
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  const toolkit = startToolkit();
  const registered = vi.spyOn(toolkit.menuStore, 'addMenu');
  await startApi(startEditing(toolkit, await PixelEngine.create()), false);

  const subMenus = (id) =>
    toolkit.menuStore.sectionsOf(id).flatMap(({ entries }) => entries.flatMap(({ menuId }) => menuId ?? []));
  const menus = [
    'Main',
    ...subMenus('Main').flatMap((id) => [id, ...subMenus(id)]),
    ...registered.mock.calls.map(([menu]) => menu.id),
  ];
  const argumentsOf = ({ args }) => Object.keys((args?.def.innerType ?? args)?.shape ?? {});
  return [
    ...toolkit.commands
      .list()
      .flatMap((command) => [
        `command ${command.id}`,
        ...argumentsOf(command).map((name) => `command ${command.id} {${name}}`),
      ]),
    ...menus.flatMap((id) => [
      `menu ${id}`,
      ...toolkit.menuStore.sectionsOf(id).map((section) => `menu ${id} [${section.id}]`),
    ]),
  ];
}

test('all that the API report lists still exists, and all that exists is listed', async () => {
  const actual = [...new Set([...(await idLines()), ...TYPE_FILES.flatMap(typeLines)])].sort();
  const listed = () => readFileSync(REPORT, 'utf8').split(/\r?\n/).filter(Boolean);
  expect(
    listed().filter((line) => !actual.includes(line)),
    'These were promised, and must stay',
  ).toEqual([]);

  if (process.env.EXTEND_API_REPORT) writeFileSync(REPORT, `${actual.join('\n')}\n`);
  expect(actual, 'To promise these too, run the test with EXTEND_API_REPORT=1').toEqual(listed());
});
