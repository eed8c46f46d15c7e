package weir.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import weir.acl2.syntax.BookForm;
import weir.logic.term.Lists;

/** Chooses theorems that ACL2 cannot prove without their books' lemmas. */
record LemmaProblems(Path books, Path certified, Acl2Process acl2) {
  /** So that the problems come from many books. */
  private static final int MOST_FROM_A_BOOK = 3;

  private static final int TRIED_IN_A_BOOK = 6;
  private static final Set<String> NOT_EVENTS = Set.of("", "value", "lp");

  /** A theorem, by its book's path in the folder and its place among those that may be chosen. */
  record Problem(String book, int index) {}

  /** The books are taken in a random order, and from each a few theorems at random. */
  List<Problem> choose(List<String> names, int count, long seed) throws IOException {
    Random random = new Random(seed);
    List<Problem> chosen = new ArrayList<>();
    for (String name : shuffled(names, random)) {
      if (chosen.size() < count) {
        chosen.addAll(first(count - chosen.size(), unproved(name, random)));
      }
    }
    return chosen;
  }

  private List<Problem> unproved(String name, Random random) throws IOException {
    StrippedBook book = read(name);
    List<StrippedBook.Theorem> tried =
        new ArrayList<>(first(TRIED_IN_A_BOOK, shuffled(book.theorems, random)));
    tried.sort(Comparator.comparingInt(book.theorems::indexOf));
    List<Problem> failed = new ArrayList<>();
    int loaded = 0;
    for (StrippedBook.Theorem theorem : !tried.isEmpty() && enter(name) ? tried : first(0, tried)) {
      if (!acl2.load(book.events.subList(loaded, theorem.place()))) {
        break;
      }
      loaded = theorem.place();
      if (acl2.admits(List.of("(acl2::skip-proofs " + theorem.text() + ")"))
          && !acl2.admits(List.of(theorem.text()))) {
        failed.add(new Problem(name, book.theorems.indexOf(theorem)));
      }
    }
    List<Problem> kept = new ArrayList<>(first(MOST_FROM_A_BOOK, shuffled(failed, random)));
    kept.sort(Comparator.comparingInt(Problem::index));
    return kept;
  }

  StrippedBook read(String name) throws IOException {
    return new StrippedBook(Files.readString(books.resolve(name), ISO_8859_1));
  }

  /** The book's portcullis; it may not exist. */
  Path portcullis(String name) {
    Path own = books.resolve(name.replaceFirst("\\.lisp$", ".acl2"));
    return Files.exists(own) ? own : own.resolveSibling("cert.acl2");
  }

  /** Has ACL2 start on the book; false if it refuses the portcullis. */
  boolean enter(String name) throws IOException {
    acl2.restart(certified.resolve(name).resolveSibling(""));
    Path portcullis = portcullis(name);
    String text = Files.exists(portcullis) ? Files.readString(portcullis, ISO_8859_1) : "";
    return acl2.load(
        Lists.map(
            BookForm.all(text).stream()
                .takeWhile(form -> !form.head().equals("certify-book"))
                .filter(form -> !NOT_EVENTS.contains(form.head()))
                .toList(),
            BookForm::toString));
  }

  private static <E> List<E> shuffled(List<E> items, Random random) {
    List<E> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }

  private static <E> List<E> first(int count, List<E> items) {
    return items.subList(0, Math.min(count, items.size()));
  }
}
