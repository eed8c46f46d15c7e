;;; weir.el --- Weir's language server, through Eglot  -*- lexical-binding: t -*-

;;; Commentary:
;; Event files start the server as they are opened. In a Haskell buffer or an ACL2 book, run M-x eglot.

;;; Code:

(require 'eglot)

(defvar weir-command '("weir" "lsp")
  "The command that starts the server.")

(define-derived-mode weir-mode lisp-data-mode "Weir"
  "Major mode for event files.")

(add-to-list 'auto-mode-alist '("\\.events\\'" . weir-mode))
(add-to-list 'eglot-server-programs
             (cons '(weir-mode haskell-mode haskell-literate-mode literate-haskell-mode
                               lisp-mode)
                   (lambda (&rest _) weir-command)))
(add-hook 'weir-mode-hook #'eglot-ensure)

(provide 'weir)
;;; weir.el ends here
