package weir.editor;

import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor, with the one message that Weir adds to the protocol. */
public interface Client extends LanguageClient {
  /** That version has been checked to its end, and its diagnostics have all been sent. */
  @JsonNotification("$/weir/checked")
  void checked(VersionedTextDocumentIdentifier document);
}
