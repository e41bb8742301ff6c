-- Starts "slift lsp" for language files, files of inputs, and programs whose extension
-- is in vim.g.slift_programs. vim.g.slift_command replaces the command line.

-- One server has all the buffers, so that a program sees the edits to its language.
local client

local function attach(buffer)
  local config = { name = "slift", cmd = vim.g.slift_command or { "slift", "lsp" } }
  if vim.lsp.start then
    vim.lsp.start(config, {
      bufnr = buffer,
      reuse_client = function(other) return other.name == config.name end,
    })
    return
  end
  -- Neovim 0.7.
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
  end
  if client then
    vim.lsp.buf_attach_client(buffer, client)
    vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.bo[buffer].tagfunc = "v:lua.vim.lsp.tagfunc"
  end
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  group = vim.api.nvim_create_augroup("slift", {}),
  callback = function(event)
    local extension = vim.fn.fnamemodify(event.file, ":e")
    if extension == "tr" or extension == "meta" then
      vim.bo[event.buf].filetype = "slift"
      attach(event.buf)
    elseif extension == "inputs" or vim.tbl_contains(vim.g.slift_programs or {}, extension) then
      attach(event.buf)
    end
  end,
})
