import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { LACKS_NEOVIM, NEOVIM } from "../support/prerequisites.ts";
import { launch, PROJECT } from "../support/process.ts";
import { processesWith } from "../support/processes.ts";
import { Folder, Repository } from "../support/repository.ts";

const SET_UP = /```lua\n(.*?)```/s.exec(readFileSync(join(PROJECT, "docs/editors.md"), "utf8"))?.[1];

const TYPING = `
local function await(count)
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == count end), "no " .. count .. " diagnostics")
end
vim.api.nvim_buf_set_lines(0, 2, 2, false, { '\\tString s = "😀" + 2l;' })
await(1)
local found = vim.diagnostic.get(0)[1]
local underlined = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]
vim.api.nvim_win_set_cursor(0, { 3, found.col })
vim.lsp.buf.code_action({ context = { only = { "quickfix" } }, apply = true })
await(0)
vim.cmd.write()
local server = vim.api.nvim_get_proc_children(vim.fn.getpid())[1]
io.write(vim.json.encode({
  code = found.code,
  underlined = underlined,
  jvms = vim.api.nvim_get_proc_children(server),
}))
vim.cmd.quit()
`;

test.skipIf(LACKS_NEOVIM)("Neovim, set up as the manual says, shows and fixes what is typed", async () => {
  const withReturns = (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const old = fields("long old = 1l;");
  const project = Repository.withChange(
    { "checkstyle.xml": config("UpperEll"), "A.java": withReturns(old) },
    {},
  );
  const script = `local ok, why = pcall(function() ${TYPING} end)\nif not ok then io.stderr:write(why) vim.cmd.cquit() end`;
  const home = new Folder().write({ "init.lua": `${SET_UP}`, "typing.lua": script });
  symlinkSync(CLI, join(home.path, "diff-checkstyle"));

  const typing = `autocmd VimEnter * ++nested luafile ${home.path}/typing.lua`;
  const { status, stdout, stderr } = await launch(
    `${NEOVIM}`,
    ["--headless", "-n", "-i", "NONE", "-u", join(home.path, "init.lua"), "-c", typing, "A.java"],
    { cwd: project.path, env: { HOME: home.path, PATH: home.path + delimiter + process.env.PATH } },
  );
  expect(status, stderr).toBe(0);
  const { code, underlined, jvms } = JSON.parse(stdout);
  expect([code, underlined]).toEqual(["UpperEll", "2l"]);
  expect(project.read("A.java")).toBe(withReturns(old.replace("}", '\tString s = "😀" + 2L;\n}')));

  expect(jvms).not.toEqual([]);
  const alive = () => processesWith("diffcheckstyle.Driver").filter(({ pid }) => jvms.includes(pid));
  await expect.poll(alive, { timeout: 30_000 }).toEqual([]);
});
