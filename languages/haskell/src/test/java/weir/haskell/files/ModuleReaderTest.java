package weir.haskell.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.haskell.packages.Toolchain;
import weir.haskell.syntax.Decl;
import weir.haskell.syntax.Place;
import weir.haskell.syntax.Source;

/** One file: its pragmas, its literate text and its directives. */
class ModuleReaderTest {
  private static final String CPP = "{-# LANGUAGE CPP #-} ; ";

  @TempDir Path folder;
  private Tree tree;

  @BeforeEach
  void start() {
    tree = new Tree(folder);
  }

  private Source source(String text) {
    return tree.with("M.hs", text).read("M.hs").main().source;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{-# LANGUAGE LambdaCase #-} {-# LANGUAGE MonoLocalBinds #-}",
        "{- first -} {-#language MonoLocalBinds#-}",
        "{-# Language LambdaCase -- why # not ;   , {- and -} TypeFamilies ;   #-}",
        "{-# HLINT ignore #-} ; {-# OPTIONS -Wall -XGADTs #-}",
        "#!/usr/bin/env stack ; #! more ; {-# options_ghc -O2 -XMonoLocalBinds #-}",
        "\uFEFF{-# LANGUAGE GHC2024 #-}",
        "{-# LANGUAGE CPP #-} ; #if 1 ; {-# LANGUAGE GADTs #-} ; #endif"
      })
  void anExtensionIsFoundWhereverGhcFindsIt(String header) {
    assertTrue(source(header + " ; module M where").extensions().has("MonoLocalBinds"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-- {-# LANGUAGE MonoLocalBinds #-}",
        "{- ; {-# LANGUAGE MonoLocalBinds #-} ; -}",
        "module M where ; {-# LANGUAGE MonoLocalBinds #-}",
        "{-# INLINE f #-} ; {-# LANGUAGE MonoLocalBinds #-} ; f = 1",
        "{-# OPTIONS_HUGS -XMonoLocalBinds #-}",
        "{-# LANGUAGE GADTs #-} {-# OPTIONS_GHC -XNoMonoLocalBinds #-}",
        "{-# LANGUAGE CPP #-} ; #if 0 ; {-# LANGUAGE GADTs #-} ; #endif"
      })
  void andNowhereElse(String text) {
    assertFalse(source(text).extensions().has("MonoLocalBinds"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '«',
      textBlock =
          """
          {-# LANGUAGE Telepathy #-}                                     ¦ 1 ¦ Telepathy
          {-# LANGUAGE RelaxedLayout #-}                                 ¦ 1 ¦ RelaxedLayout
          {-# LANGUAGE OverloadedRecordDot #-} ; f g h = g.h             ¦ 1 ¦ OverloadedRecordDot
          {-# OPTIONS_GHC -Wall -F -pgmF sed #-}                         ¦ 1 ¦ option -F
          {-# OPTIONS_GHC -fplugin=Magic #-}                             ¦ 1 ¦ -fplugin=Magic
          -- late ; {-# OPTIONS_GHC -fdefer-type-errors #-}              ¦ 2 ¦ -fdefer-type-errors
          {-# OPTIONS_GHC -fglasgow-exts #-}                             ¦ 1 ¦ -fglasgow-exts
          {-# OPTIONS_GHC -optP-include -optPa.h #-}                     ¦ 1 ¦ -include
          {-# OPTIONS_GHC -pgmP cpphs #-}                                ¦ 1 ¦ -pgmP
          #line 1 "a" ; {-# LANGUAGE Strict #-}                          ¦ 1 ¦ starts with #
          f = 1 ; #if 0 ; g = 1 ; #endif                                 ¦ 2 ¦ starts with #
          f = 1 ; g = {-# COLUMN 1 #-} 2                                 ¦ 2 ¦ pragma COLUMN
          """)
  void whatIsNotUnderstoodIsUnsupported(String text, int line, String reason) {
    assertTrue(tree.with("M.hs", text).refuses("M.hs", "M.hs:" + line, reason).isUnsupported());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{-# LANGUAGE MagicHash, Arrows #-} ; -- proc a# ; f = \"rec b#\"",
        "{-# OPTIONS_GHC -Wall -fno-warn-orphans -O2 -main-is M.f +RTS -A1m -RTS #-} ; f = 1",
        "f = \"{-# RULES #-}\" -- {-# RULES \"r\" id = id #-} ; {-# NOINLINE f #-}"
      })
  void whatCannotMatterIsRead(String text) {
    assertEquals("f", Tree.names(source(text)));
  }

  @Test
  void aRuleBearsOnlyOnItsOwnFunction() {
    List<Decl> all =
        source("f x = x ; g x = x ; {-# RULES \"f\" [~1] forall x. f (f x) = g x #-}")
            .declarations();
    Decl.Rewritten rule = (Decl.Rewritten) all.get(all.size() - 1);
    assertEquals("f", rule.name().text());
    assertEquals(3, all.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '«',
      textBlock =
          """
          f = 1 ; #if 1                          ¦ 3 ¦ no #endif
          f = 1 ; #endif                         ¦ 3 ¦ has no #if
          f = 1 ; #if 0 ; #else ; #else ; #endif ¦ 5 ¦ follows #else
          f = 1 ; #if 1 / 0 ; #endif             ¦ 3 ¦ cannot evaluate
          f = 1 ; #if -1 < 1u ; #endif           ¦ 3 ¦ cannot evaluate
          f = 1 ; #if MIN_VERSION_no(1,0,0)      ¦ 3 ¦ cannot evaluate
          f = 1 ; #ifdef __SSE4_2__ ; #endif     ¦ 3 ¦ __SSE4_2__
          f = 1 ; #if 0 ; #elifdef A ; #endif    ¦ 4 ¦ #elifdef
          f = 1 ; #error too old                 ¦ 3 ¦ too old
          f = 1 ; #line 7                        ¦ 3 ¦ #line
          f = 1 ; #include "absent.h"            ¦ 3 ¦ absent.h
          f = 1 ; #include "M.hs"                ¦ 3 ¦ without end
          f = 1 ; #define A A ; g = A            ¦ 4 ¦ expands to itself
          f = 1 ; #define A(x) A(x x) ; g = A(1) ¦ 4 ¦ the macro A
          f = 1 ; #define A(x) x ; g = A(1, 2)   ¦ 4 ¦ takes 1 arguments
          f = 1 ; #define A(x) x ; g = A(f')     ¦ 4 ¦ never closed
          f = 1 /* 2                             ¦ 2 ¦ never closed
          """)
  void aBadDirectiveIsNamedWithItsLine(String text, int line, String reason) {
    tree.with("M.hs", CPP + text).refuses("M.hs", "M.hs:" + line, reason);
  }

  @Test
  void includedLinesKeepTheirOwnPlaces() {
    tree.with("inc/a.h", "#pragma once ; #include \"b.h\"").with("inc/b.h", "-- b ; NAME = 1");
    List<Decl> all =
        source(CPP + "#define NAME \\ ; f ; #include \"inc/a.h\" ; #include \"inc/a.h\" ; g = 2")
            .declarations();
    assertEquals(
        List.of(
            new Place(folder.resolve("inc/b.h").toString(), 2, 1),
            new Place(folder.resolve("M.hs").toString(), 6, 1)),
        all.stream().map(each -> ((Decl.Equation) each).name().place()).toList());
    assertTrue(tree.consulted.contains(folder.resolve("inc/b.h")));
  }

  @Test
  void aVersionIsLookedUpOrElseListed() {
    tree.with("M.hs", CPP + "#if MIN_VERSION_base(4,18,0) ; new = 1 ; #else ; old = 1 ; #endif");
    assertEquals("old", tree.names("M.hs"));
    assertEquals(List.of(), tree.read("M.hs").assumed());
    tree.toolchain = Toolchain.ASSUMED;
    assertEquals("new", tree.names("M.hs"));
    assertEquals(List.of("base-4.18"), tree.read("M.hs").assumed());
    tree.with("M.hs", CPP + "#if defined __GLASGOW_HASKELL__ && defined MIN_VERSION_base ; #endif");
    assertEquals(List.of(), tree.read("M.hs").assumed());
    tree.with("M.hs", CPP + "#if __GLASGOW_HASKELL__ > 800 ; #endif");
    assertEquals(List.of("ghc-9.6"), tree.read("M.hs").assumed());
  }

  @Test
  void literateTextIsCodeOnlyWhereGhcTakesItForCode() {
    tree.with(
        "M.LHS",
        "a = 0 ;  ; \\begin{code} % not yet ; b = 0 ;   \\begin{code} ; c = 0 ; \\end{code}");
    assertEquals("c", tree.names("M.LHS"));
    tree.with("M.lhs", "prose ; > a = 0").refuses("M.lhs", "M.lhs:2", "blank line");
    tree.with("M.lhs", "\\begin{code} ; a = 0").refuses("M.lhs", "M.lhs:2", "has no \\end");
  }
}
