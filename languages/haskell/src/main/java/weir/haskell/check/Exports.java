package weir.haskell.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import weir.haskell.syntax.Expr;
import weir.haskell.syntax.Problem;
import weir.haskell.syntax.Source;
import weir.logic.term.Lists;

/** The meaning of export lists, and of the items that they share with import lists. */
final class Exports {
  private Exports() {}

  static String key(Source.Item item) {
    return item.name().isConstructor() && !item.isPattern()
        ? Scope.typeKey(item.name().text())
        : item.name().text();
  }

  /** The keys that the item spells out, if its members are values. */
  static List<String> keys(Source.Item item) {
    List<String> members = Lists.filter(item.members(), member -> !member.equals(".."));
    return Lists.concat(List.of(key(item)), item.isPattern() ? List.of() : members);
  }

  /** What an item names: an entity, and those of the candidates that it lists as members. */
  static Map<String, Entity> named(
      Source.Item item, @Nullable Entity entity, Map<String, Entity> candidates) {
    Map<String, Entity> named = new LinkedHashMap<>();
    if (entity != null) {
      named.put(key(item), entity);
    }
    if (!item.members().isEmpty()) {
      candidates.forEach(
          (name, member) -> {
            boolean belongs = entity != null && member.belongsTo(entity);
            if ((item.all() && belongs)
                || (item.members().contains(Scope.nameOf(name))
                    && (belongs || member instanceof Entity.Value))) {
              named.put(name, member);
            }
          });
    }
    return named;
  }

  /** What the module exports, by key. A fault in its list rejects it. */
  static Map<String, Entity> of(Scope scope, List<Source.Item> items) {
    Map<String, Entity> exports = new LinkedHashMap<>();
    for (Source.Item item : items) {
      try {
        for (Map.Entry<String, Entity> each : named(item, scope).entrySet()) {
          Entity other = exports.put(each.getKey(), each.getValue());
          if (other != null && other != each.getValue() && !other.place().inLibrary()) {
            throw Problem.illTyped(
                item.name().place(),
                "two things are exported as `" + Scope.nameOf(each.getKey()) + "`");
          }
        }
      } catch (Problem problem) {
        scope.reject(problem);
      }
    }
    return exports;
  }

  private static Map<String, Entity> named(Source.Item item, Scope scope) {
    Expr.Name name = item.name();
    if (item.isModule()) {
      return scope.unqualified(name);
    } else if (!name.isConstructor() || item.isPattern()) {
      return Map.of(name.text(), scope.value(name));
    }
    Entity type = scope.type(name);
    for (String member : item.members()) {
      Entity found = scope.find(name.qualifier(), member);
      if (found != null && found.parent() instanceof PatternSynonym synonym) {
        synonym.bundle = type;
      }
    }
    return named(item, type, item.members().isEmpty() ? Map.of() : scope.members(type));
  }
}
