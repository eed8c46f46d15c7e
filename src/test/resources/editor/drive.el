;; Opens twice.events, and prints what a user sees before and after a fix.  -*- lexical-binding: t -*-

(defvar checked nil)
(defvar deadline (+ (float-time) 240))

(cl-defmethod eglot-handle-notification (_server (_method (eql $/weir/checked)) &key version &allow-other-keys)
  (setq checked version))

(defun report (label)
  (eglot--signal-textDocument/didChange)
  (while (not (eql checked eglot--versioned-identifier))
    (unless (< (float-time) deadline) (error "No check after %s" label))
    (accept-process-output nil 0.05))
  (flymake-start)
  (princ label)
  (dolist (each (flymake-diagnostics))
    (when (eq (flymake-diagnostic-type each) 'eglot-error)
      (princ (format " line %d" (line-number-at-pos (flymake-diagnostic-beg each))))))
  (terpri))

(setq eglot-sync-connect t eglot-connect-timeout 120 eglot-confirm-server-initiated-edits nil)
(find-file "twice.events")
;; Eglot connects after the next command, and a script gives none.
(run-hooks 'post-command-hook)
(report "opened:")

(search-forward "(prove-lemma twi")
(let ((fixes (jsonrpc-request (eglot-current-server) :textDocument/codeAction
                              (list :textDocument (eglot--TextDocumentIdentifier)
                                    :range (list :start (eglot--pos-to-lsp-position)
                                                 :end (eglot--pos-to-lsp-position))
                                    :context '(:diagnostics [])))))
  (eglot--apply-workspace-edit (plist-get (aref fixes 0) :edit)))
(report "fixed:")

(goto-char (point-min))
(search-forward "(rev (re")
(let ((place (car (xref-backend-definitions 'eglot "rev"))))
  (princ (format "rev: line %d\n" (xref-location-line (xref-item-location place)))))
