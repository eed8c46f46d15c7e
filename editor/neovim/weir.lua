-- Starts Weir for event files and Haskell modules. Copy this into ~/.config/nvim/plugin/.
-- Set vim.g.weir_command if `weir` is not on the path, or to give it options.
local group = vim.api.nvim_create_augroup("weir", {})
local client

local function attach(event)
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client({
      name = "weir",
      cmd = vim.g.weir_command or { "weir", "lsp" },
      root_dir = vim.fn.getcwd(),
    })
  end
  if client then
    vim.lsp.buf_attach_client(event.buf, client)
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
  end
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  group = group,
  pattern = "*.events",
  command = "setlocal filetype=lisp",
})
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  group = group,
  pattern = { "*.events", "*.hs", "*.lhs" },
  callback = attach,
})

-- Not every Lisp file is an ACL2 book, so those wait for :Weir.
vim.api.nvim_create_user_command("Weir", function()
  attach({ buf = vim.api.nvim_get_current_buf() })
end, {})
