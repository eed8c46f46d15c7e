package weir.haskell.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Problem;

/** Which file an import means, and with which options a package has it read. */
class SourceTreeTest {
  private static final String SWITCHED =
      "{-# LANGUAGE CPP #-} ; module Lib where ; #ifdef FAST ; fast = 1 ; #else ; slow = 1 ; #endif";
  private static final String LIBRARY =
      "name: p ; flag quick ;   default: False ; library ;   hs-source-dirs: src ;   exposed-modules: Lib ; ";
  private static final String FLAGGED = LIBRARY + "  if flag(quick) ;     cpp-options: -DFAST ; ";
  private static final String SUITE =
      "test-suite t ;   hs-source-dirs: test ;   main-is: T.hs ;   build-depends: base, p ; ";

  @TempDir Path folder;
  private Tree tree;

  @BeforeEach
  void start() {
    tree = new Tree(folder).with("src/Lib.hs", SWITCHED).with("test/T.hs", "import Lib");
  }

  @Test
  void aModuleIsTheFileThatDeclaresItsName() {
    tree.with("test/Test/Lib.hs", "module Test.Lib where ; wrong = 1")
        .with("test/Test/P.hs", "module Test.P where ; import Lib")
        .with("test/Test/Main.hs", "import Lib");
    assertEquals("slow", tree.imported("test/Test/P.hs"));
    assertEquals("none", tree.imported("test/Test/Main.hs"));
  }

  @Test
  void aNameThatDoesNotMatchItsFolderLeadsNowhereAboveIt() {
    tree.with("a/b/P.hs", "module X.P where ; import U").with("a/U.hs", "module U where");
    assertEquals("none", tree.imported("a/b/P.hs"));
  }

  @Test
  void aMissingModuleIsConsultedAndExplained() {
    SourceTree read = tree.with("test/T.hs", "import Data.Stack").read("test/T.hs");
    assertTrue(read.find(read.main(), read.main().source.imports().get(0)).isEmpty());
    assertTrue(tree.consulted.contains(folder.resolve("test/Data/Stack.lhs")));
    assertTrue(tree.consulted.contains(folder.resolve("package.yaml")));
    assertEquals(
        "Data.Stack was not found in %1$s/test, %1$s/src, %1$s or Weir's library; try --library-path"
            .formatted(folder),
        read.absence(List.of("Data.Stack")));
  }

  @Test
  void anImportThatNamesAPackageIsNotTheUsers() {
    tree.with("test/T.hs", "{-# LANGUAGE PackageImports #-} ; import \"base\" Lib");
    assertEquals("none", tree.imported("test/T.hs"));
    assertEquals("none", tree.with("p.cabal", LIBRARY + SUITE).imported("test/T.hs"));
    tree.with("test/T.hs", "{-# LANGUAGE PackageImports #-} ; import \"p\" Lib");
    assertEquals("slow", tree.imported("test/T.hs"));
  }

  @Test
  void eachModuleHasTheOptionsOfTheComponentThatCompilesIt() {
    tree.with("p.cabal", LIBRARY + "  cpp-options: -DFAST ; " + SUITE);
    assertEquals("fast", tree.imported("test/T.hs"));
    tree.with("p.cabal", LIBRARY + SUITE + "  cpp-options: -DFAST");
    assertEquals("slow", tree.imported("test/T.hs"));
    tree.with("p.cabal", LIBRARY + SUITE + "  cpp-options: -DFAST ;   hs-source-dirs: src");
    assertEquals("fast", tree.imported("test/T.hs"));
    assertEquals("slow", tree.names("src/Lib.hs"));
  }

  @Test
  void aTestSuiteSeesOnlyWhatItsDependenciesExpose() {
    tree.with("p.cabal", LIBRARY.replace("exposed-", "other-") + SUITE);
    assertEquals("none", tree.imported("test/T.hs"));
    tree.with("p.cabal", LIBRARY + SUITE.replace("base, p", "base"));
    assertEquals("none", tree.imported("test/T.hs"));
    tree.with(
        "p.cabal", LIBRARY.replace("library", "library in") + SUITE.replace(", p", ", p:{in}"));
    assertEquals("slow", tree.imported("test/T.hs"));
  }

  @Test
  void aFileOfNoComponentIsReadAsPartOfTheLibrary() {
    tree.with("p.cabal", LIBRARY + "  ghc-options: -DFAST");
    assertEquals("fast", tree.imported("test/T.hs"));
    assertEquals("fast", tree.with("scratch/Lib.hs", SWITCHED).names("scratch/Lib.hs"));
  }

  @Test
  void aFileOfTwoComponentsIsNotReadInOneWayInSilence() {
    String both = "  hs-source-dirs: src ;   other-modules: Lib ; ";
    tree.with("p.cabal", LIBRARY + SUITE + both + "  cpp-options: -DFAST");
    assertEquals("fast", tree.names("src/Lib.hs"));
    assertEquals(List.of("test-suite:t"), tree.read("src/Lib.hs").assumed());
    tree.with("p.cabal", SUITE + SUITE.replace(" t ", " u ") + "  cpp-options: -DFAST")
        .refuses("test/T.hs", "p.cabal:5", "test-suite:t and in test-suite:u");
  }

  @Test
  void aLinkIntoAPackageDoesNotHideItsDescription() throws IOException {
    tree.with("deep/p.cabal", LIBRARY + "  cpp-options: -DFAST").with("deep/src/Lib.hs", SWITCHED);
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("deep/src"));
    assertEquals("fast", tree.names("link/Lib.hs"));
  }

  @Test
  void aGeneratedModuleIsNotTakenFromAStaleFile() {
    tree.with("p.cabal", LIBRARY + SUITE).with("src/Lib.y", "");
    assertTrue(assertThrows(Problem.class, () -> tree.imported("test/T.hs")).isUnsupported());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          cabal.project       ¦ packages: .                               ¦ slow
          cabal.project       ¦ packages: . ; flags: +Quick               ¦ fast
          cabal.project.local ¦ package p ;   flags: quick                ¦ fast
          cabal.project       ¦ package q ;   flags: +quick               ¦ slow
          cabal.project       ¦ constraints: q -a, p +quick               ¦ fast
          cabal.project       ¦ program-options ;   ghc-options: -DFAST   ¦ fast
          cabal.project       ¦ if false ;   package * ;     flags: quick ¦ slow
          stack.yaml          ¦ flags: {p: {quick: yes}}                  ¦ fast
          stack.yaml          ¦ ghc-options: ;   "$locals": -DFAST        ¦ fast
          """)
  void aProjectSetsFlagsAndOptions(String file, String text, String expected) {
    assertEquals(expected, tree.with("p.cabal", FLAGGED).with(file, text).names("src/Lib.hs"));
  }

  @Test
  void aDependencyIsReadFromTheProjectOrTheLibraryPath() {
    tree.with("p.cabal", SUITE.replace(", p", ", q"))
        .with("vendor/q-1.0/q.cabal", LIBRARY.replace(": p", ": q") + "  cpp-options: -DFAST")
        .with("vendor/q-1.0/src/Lib.hs", SWITCHED);
    assertEquals("none", tree.imported("test/T.hs"));
    tree.libraryPath.add(folder.resolve("vendor"));
    assertEquals("fast", tree.imported("test/T.hs"));
    tree.libraryPath.clear();
    assertEquals("fast", tree.with("cabal.project", "packages: . vendor/*/").imported("test/T.hs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          library: {source-dirs: src}                                                       ¦ slow
          cpp-options: -DFAST ; library: {source-dirs: [src]}                               ¦ fast
          _a: &a {ghc-options: [-Wall, -DFAST]} ; library: {<<: *a, source-dirs: src}       ¦ fast
          library: {source-dirs: src, when: {condition: impl(ghc < 9), cpp-options: -DFAST}} ¦ slow
          library: {source-dirs: src, when: [{condition: no, then: {}, else: {cpp-options: -DFAST}}]} ¦ fast
          flags: {f: {default: on, manual: no}} ; when: {condition: flag(f), cpp-options: -DFAST} ; library: {source-dirs: src} ¦ fast
          library: {source-dirs: src, other-modules: Lib}                                   ¦ none
          """)
  void aPackageYamlIsReadAsHpackReadsIt(String text, String expected) {
    String tests = " ; tests: {t: {main: T.hs, source-dirs: test, dependencies: {base: 4.*, p: }}}";
    assertEquals(
        expected, tree.with("package.yaml", "name: p ; " + text + tests).imported("test/T.hs"));
  }

  @Test
  void aCabalFileYieldsToPackageYamlOnlyIfHpackWroteIt() {
    tree.with("package.yaml", "library: {source-dirs: src, cpp-options: -DFAST}");
    assertEquals("slow", tree.with("p.cabal", LIBRARY).names("src/Lib.hs"));
    String mark = "-- This file has been generated from package.yaml by hpack version 0.36.0. ; ";
    assertEquals("fast", tree.with("p.cabal", mark + LIBRARY).names("src/Lib.hs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          p.cabal      ¦ library ;   mixins: base hiding (Prelude)     ¦ 2 ¦ mixins
          p.cabal      ¦ library ;   signatures: Lib                   ¦ 2 ¦ signatures
          p.cabal      ¦ library ;   new-field: on                     ¦ 2 ¦ new-field
          p.cabal      ¦ library ;   ghc-options: -fplugin Magic       ¦ 2 ¦ -fplugin
          p.cabal      ¦ library ;   cpp-options: -include a.h         ¦ 2 ¦ -include
          p.cabal      ¦ library ;   extensions: NoSuchExtension       ¦ 2 ¦ NoSuchExtension
          p.cabal      ¦ library ;   if flag(absent) ;     x-a: 1      ¦ 2 ¦ flag(absent)
          p.cabal      ¦ library ;   import: absent                    ¦ 2 ¦ common stanza
          p.cabal      ¦ library ;   cpp-options -DFAST                ¦ 2 ¦ not expected
          p.cabal      ¦ library ; cpp-options: -DFAST                 ¦ 2 ¦ outside any component
          p.cabal      ¦ build-type: Configure ; library               ¦ 1 ¦ build program
          p.cabal      ¦ library { ;   x-a: 1                          ¦ 1 ¦ has no }
          package.yaml ¦ default-language: GHC2024 ; library: {}       ¦ 1 ¦ hpack ignores
          package.yaml ¦ defaults: a/b@c ; library: {}                 ¦ 1 ¦ defaults
          package.yaml ¦ library: ;   verbatim: {cpp-options: -DFAST}  ¦ 2 ¦ verbatim
          package.yaml ¦ library: !include other.yaml                  ¦ 1 ¦ !include
          package.yaml ¦ library: ;   dependencies: [{name: a, mixin: b}] ¦ 2 ¦ mixins
          package.yaml ¦ library: ;   a: [b ;   c: d                   ¦ 3 ¦ bad YAML
          package.yaml ¦ library: &a {when: *a}                        ¦ 1 ¦ circular
          """)
  void whatADescriptionMeansIsNeverGuessed(String file, String text, int line, String reason) {
    tree.with(file, text).refuses("src/Lib.hs", file + ":" + line, reason);
  }

  @Test
  void aVersionThatIsNotInstalledIsTheNewestAllowed() {
    tree.with("src/Lib.hs", SWITCHED.replace("#ifdef FAST", "#if MIN_VERSION_lens(5,1,0)"));
    for (String[] row :
        new String[][] {
          {"< 5.1", "slow []"}, {"^>= 5.1", "fast []"}, {">= 4", "fast [lens-5.1]"}
        }) {
      tree.with("p.cabal", LIBRARY + "  build-depends: base, lens " + row[0]);
      assertEquals(row[1], tree.names("src/Lib.hs") + " " + tree.read("src/Lib.hs").assumed());
    }
  }

  @Test
  void aCompilerThatWasNotLookedUpIsListed() {
    tree.with("p.cabal", LIBRARY + "  if impl(ghc >= 9.2) ;     cpp-options: -DFAST");
    assertEquals("slow []", tree.names("src/Lib.hs") + " " + tree.read("src/Lib.hs").assumed());
    tree.with("stack.yaml", "resolver: lts-22.0");
    assertEquals(List.of("ghc-9.0"), tree.read("src/Lib.hs").assumed());
    tree.toolchain = Toolchain.ASSUMED;
    assertEquals(
        "fast [ghc-9.6]", tree.names("src/Lib.hs") + " " + tree.read("src/Lib.hs").assumed());
  }
}
