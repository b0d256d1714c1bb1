-- Edits pages/a.md through Neovim's own client, and writes what it saw to seen.json.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'timed out waiting for ' .. what)
end

local function ask(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 60000)))
  return answer.result
end

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, false)
end

local function run()
  if vim.lsp.config then
    dofile('from-the-manual.lua')
    vim.cmd('edit pages/a.md')
  else
    -- Before 0.11, a client is started by hand.
    vim.cmd('edit pages/a.md')
    local id = vim.lsp.start_client({ cmd = { 'node_modules/.bin/tabtour', 'lsp' }, root_dir = vim.fn.getcwd() })
    vim.lsp.buf_attach_client(0, id)
  end
  wait_for('the first diagnostic', function() return #vim.diagnostic.get(0) == 1 end)

  local fault = vim.diagnostic.get(0)[1]
  seen.underlined = lines()[fault.lnum + 1]:sub(fault.col + 1, fault.end_col)
  local start = { line = fault.lnum, character = 0 }
  local fix = ask('textDocument/codeAction', { range = { start = start, ['end'] = start }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  wait_for('the fix to count', function() return #vim.diagnostic.get(0) == 0 end)

  local target = ask('textDocument/definition', { position = { line = 2, character = 10 } })
  seen.definition = vim.fn.fnamemodify(vim.uri_to_fname(target.uri), ':.') .. ':' .. (target.range.start.line + 1)

  vim.api.nvim_buf_set_lines(0, -1, -1, false, { '', '{% tabs jar class=tabs-scala-version %}', "{% tab 'Scala 2' %}", '{% endtab %}', '{% tab  %}', '{% endtab %}', '{% endtabs %}' })
  wait_for('a diagnostic of unsaved text', function() return #vim.diagnostic.get(0) > 0 end)
  local label = ask('textDocument/completion', { position = { line = 7, character = 7 } })[1]
  vim.lsp.util.apply_text_edits({ label.textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
  wait_for('the label to count', function() return #vim.diagnostic.get(0) == 0 end)
  seen.lines = lines()

  os.remove('pages/b.md')
  wait_for('the change on the disk', function() return #vim.diagnostic.get(0) == 1 end)
  seen.afterRemoval = vim.diagnostic.get(0)[1].message
end

local ok, failure = pcall(run)
if not ok then seen.failure = failure end
vim.fn.writefile({ vim.json.encode(seen) }, 'seen.json')
vim.cmd('qall!')
