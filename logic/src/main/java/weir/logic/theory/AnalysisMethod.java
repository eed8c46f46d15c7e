package weir.logic.theory;

/** Whose recursion analysis chooses the inductions. */
public enum AnalysisMethod {
  STEVENS,
  BOYER_MOORE
}
