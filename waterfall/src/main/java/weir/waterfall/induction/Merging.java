package weir.waterfall.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import weir.logic.term.Lists;
import weir.logic.term.Term;
import weir.logic.term.Terms;
import weir.logic.term.Var;
import weir.waterfall.proof.Schema;

/**
 * Boyer and Moore's subsumption and merging (thesis, 3.5).
 *
 * <p>The result always has the host's cases and measure, and agrees with the host on every variable
 * that the host changes or must not change. So it is well-founded for the host's reason.
 */
final class Merging {
  private Merging() {}

  /** One schema that stands for both; null if there is none. */
  static @Nullable Schema combine(Schema a, Schema b) {
    Schema combined = subsume(a, b);
    combined = combined != null ? combined : subsume(b, a);
    combined = combined != null ? combined : merge(a, b);
    return combined != null ? combined : merge(b, a);
  }

  /** The host, if each case of the guest is like a different one of its own, or a simpler form. */
  static @Nullable Schema subsume(Schema guest, Schema host) {
    boolean subsumed =
        host.changeables().containsAll(guest.changeables())
            && host.unchangeables().containsAll(guest.unchangeables())
            && embeds(guest.cases(), host.cases(), Merging::caseWithin);
    return subsumed ? host.absorbing(guest, host.cases()) : null;
  }

  private static boolean caseWithin(Schema.Case guest, Schema.Case host) {
    return host.tests().containsAll(guest.tests())
        && embeds(guest.substitutions(), host.substitutions(), Merging::stepWithin);
  }

  private static boolean stepWithin(Map<Var, Term> guest, Map<Var, Term> host) {
    return Lists.all(
        guest.entrySet(),
        pair -> {
          Term theirs = host.get(pair.getKey());
          return theirs != null && Terms.contains(theirs, pair.getValue());
        });
  }

  /** Whether each guest can be given a host of its own: a bipartite matching. */
  private static <E> boolean embeds(List<E> guests, List<E> hosts, BiPredicate<E, E> suits) {
    int[] lodger = new int[hosts.size()];
    Arrays.fill(lodger, -1);
    for (int guest = 0; guest < guests.size(); guest++) {
      if (!lodge(guest, guests, hosts, suits, lodger, new boolean[hosts.size()])) {
        return false;
      }
    }
    return true;
  }

  private static <E> boolean lodge(
      int guest,
      List<E> guests,
      List<E> hosts,
      BiPredicate<E, E> suits,
      int[] lodger,
      boolean[] asked) {
    for (int host = 0; host < hosts.size(); host++) {
      if (!asked[host] && suits.test(guests.get(guest), hosts.get(host))) {
        asked[host] = true;
        if (lodger[host] < 0 || lodge(lodger[host], guests, hosts, suits, lodger, asked)) {
          lodger[host] = guest;
          return true;
        }
      }
    }
    return false;
  }

  /** The variables on which two schemata must agree in order to merge; none if they cannot. */
  static List<Var> overlap(Schema a, Schema b) {
    if (!Collections.disjoint(a.unchangeables(), b.changeables())
        || !Collections.disjoint(b.unchangeables(), a.changeables())) {
      return List.of();
    }
    List<Var> shared = Lists.filter(a.changeables(), b.changeables()::contains);
    List<Var> measured =
        Lists.filter(shared, v -> a.controllers().contains(v) && b.controllers().contains(v));
    return measured.isEmpty() ? shared : measured;
  }

  static boolean agree(Map<Var, Term> a, Map<Var, Term> b, List<Var> variables) {
    return Lists.all(variables, v -> a.getOrDefault(v, v).equals(b.getOrDefault(v, v)));
  }

  /** The host with its substitutions extended by the guest's, if each of the guest's fits one. */
  static @Nullable Schema merge(Schema guest, Schema host) {
    List<Var> shared = overlap(guest, host);
    List<Map<Var, Term>> offered = guest.substitutions();
    List<Map<Var, Term>> own = host.substitutions();
    if (shared.isEmpty() || !Lists.all(offered, g -> Lists.any(own, h -> agree(g, h, shared)))) {
      return null;
    }
    List<Schema.Case> cases = new ArrayList<>();
    for (Schema.Case hostCase : host.cases()) {
      List<Map<Var, Term>> substitutions = List.of();
      for (Map<Var, Term> substitution : hostCase.substitutions()) {
        substitutions = Lists.union(extensions(substitution, offered, shared), substitutions);
      }
      cases.add(new Schema.Case(hostCase.tests(), substitutions));
    }
    return host.absorbing(guest, cases);
  }

  private static List<Map<Var, Term>> extensions(
      Map<Var, Term> own, List<Map<Var, Term>> offered, List<Var> shared) {
    Set<Map<Var, Term>> extensions = new LinkedHashSet<>();
    for (Map<Var, Term> guest : offered) {
      if (agree(guest, own, shared)) {
        Map<Var, Term> both = new LinkedHashMap<>(own);
        guest.forEach(both::putIfAbsent);
        extensions.add(both);
      }
    }
    return extensions.isEmpty() ? List.of(own) : Lists.reversed(extensions);
  }
}
