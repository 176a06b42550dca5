-- Edits main.phr through Neovim's own client, and prints what it saw as JSON.
local seen = {}
vim.cmd('edit main.phr')

local function wait_for_diagnostics(count)
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == count end, 10), 'the diagnostics did not come')
end

local function ask(method, extra)
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), extra or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 30000))
  return answer.result
end

wait_for_diagnostics(1)
local slip = vim.diagnostic.get(0)[1]
local line = vim.fn.getline(slip.lnum + 1)
seen.underlined = line:sub(slip.col + 1, slip.end_col)

seen.filetype = vim.bo.filetype
vim.api.nvim_win_set_cursor(0, { slip.lnum + 1, slip.col + 1 })
local range = vim.lsp.util.make_range_params(0, 'utf-16').range
vim.lsp.util.apply_workspace_edit(ask('codeAction', { range = range, context = { diagnostics = {} } })[1].edit, 'utf-16')
wait_for_diagnostics(0)

seen.hover = ask('hover').contents.value
vim.cmd('normal gd')
assert(vim.wait(30000, function() return vim.fn.expand('%:t') ~= 'main.phr' end, 10), 'gd went nowhere')
seen.definition = vim.fn.expand('%:t')

local function hints()
  if vim.fn.has('nvim-0.10') == 1 then
    return vim.tbl_map(function(each) return each.inlay_hint.label end, vim.lsp.inlay_hint.get({ bufnr = 0 }))
  end
  local marks = vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('phrasemill'), 0, -1, { details = true })
  return vim.tbl_map(function(mark) return mark[4].virt_text[1][1] end, marks)
end
vim.wait(30000, function() return #hints() > 0 end, 10)
seen.hints = hints()
seen.completer = vim.bo.omnifunc
vim.lsp.util.apply_workspace_edit(ask('rename', { newName = 'BEAST' }), 'utf-16')
vim.cmd('silent wall')
io.stdout:write(vim.fn.json_encode(seen))
