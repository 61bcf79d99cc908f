package org.coralcensus.demography.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a {@link Formula} by recursive descent. From loosest to tightest, the operators are + * and
 * :.
 */
final class FormulaParser {
  static final Pattern NAME = Pattern.compile("[\\p{L}._][\\p{L}\\p{N}._]*");
  private static final Pattern TOKEN = Pattern.compile("\\s*(" + NAME + "|`[^`]+`|\\d+|\\S|$)");

  /** Far more than any model needs. They keep the expansion, and its recursion, small. */
  private static final int MOST_TERMS = 200;

  private static final int LONGEST = 1000;

  private final String text;
  private final Matcher tokens;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Formula.RandomTerm> random = new LinkedHashMap<>();
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private String token = "";
  private int position;

  FormulaParser(String text) {
    this.text = text.replaceAll("\\s|\\h", " ");
    tokens = TOKEN.matcher(this.text);
  }

  Formula formula() {
    require(text.length() <= LONGEST, "is over 1,000 characters long");
    if (text.indexOf('~') > 0) {
      throw new FormulaException(
          text,
          text.indexOf('~'),
          "takes only the right side of a formula, so leave out all before the ~");
    }
    advance();
    accept("~");
    Set<Set<Variable>> terms = sum();
    require(!token.equals("|"), "needs parentheses around a random term, as in (1|plot)");
    require(
        token.isEmpty(),
        token.equals(")")
            ? "closes a parenthesis that was not opened"
            : "needs + or * between its terms; a name with spaces or signs goes between backticks");
    return new Formula(
        text,
        terms.stream()
            .filter(term -> !term.isEmpty())
            .map(term -> variables.stream().filter(term::contains).toList())
            .sorted(Comparator.comparingInt(List::size))
            .toList(),
        List.copyOf(random.values()),
        positions);
  }

  private Set<Set<Variable>> sum() {
    Set<Set<Variable>> terms = product();
    while (accept("+")) {
      terms.addAll(product());
    }
    require(
        !token.equals("-"),
        "cannot take terms away; list those that it should have, and the intercept stays");
    require(!token.equals("^"), "needs I() around a power, as in I(size^2)");
    require(!token.equals("/"), "takes / only in a random term, as in (1|site/plot)");
    return terms;
  }

  private Set<Set<Variable>> product() {
    Set<Set<Variable>> terms = interaction();
    while (accept("*")) {
      Set<Set<Variable>> right = interaction();
      Set<Set<Variable>> both = crossed(terms, right);
      terms.addAll(right);
      terms.addAll(both);
    }
    return terms;
  }

  private Set<Set<Variable>> interaction() {
    Set<Set<Variable>> terms = atom();
    while (accept(":")) {
      terms = crossed(terms, atom());
    }
    return terms;
  }

  private Set<Set<Variable>> crossed(Set<Set<Variable>> left, Set<Set<Variable>> right) {
    require(!left.isEmpty() && !right.isEmpty(), "can join a random term only with +");
    require(left.size() * right.size() <= MOST_TERMS, "has over 200 terms");
    var terms = new LinkedHashSet<Set<Variable>>();
    for (Set<Variable> one : left) {
      for (Set<Variable> other : right) {
        terms.add(Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet()));
      }
    }
    return terms;
  }

  /** The intercept is the term of no variables, and a random term gives no terms. */
  private Set<Set<Variable>> atom() {
    require(!token.equals("0") && !token.equals("-"), "always has an intercept");
    if (accept("1")) {
      return new LinkedHashSet<>(List.of(Set.of()));
    }
    if (!accept("(")) {
      return new LinkedHashSet<>(List.of(Set.of(variable())));
    }
    int start = position;
    int known = variables.size();
    Set<Set<Variable>> inside = sum();
    if (accept("|")) {
      boolean hasSlope = inside.remove(Set.of(new Variable(Variable.SIZE, 1, false)));
      if (!inside.stream().allMatch(Set::isEmpty)) {
        throw new FormulaException(
            text, start, "can have a random slope only on size, as in (1 + size|plot)");
      }
      variables.subList(known, variables.size()).clear();
      groups(hasSlope);
      inside.clear();
    }
    close();
    return inside;
  }

  /** a/b stands for the two terms a and a:b. */
  private void groups(boolean hasSlope) {
    require(!token.equals("|"), "takes one bar, and always estimates the correlation");
    var columns = new ArrayList<String>();
    do {
      int start = position;
      do {
        require(!token.equals(Variable.SIZE), "needs a group after the bar, such as plot");
        columns.add(column());
      } while (accept(":"));
      var term = new Formula.RandomTerm(List.copyOf(columns), hasSlope);
      if (random.put(term.name(), term) != null) {
        throw new FormulaException(text, start, "has two random terms for " + term.name());
      }
    } while (accept("/"));
  }

  private Variable variable() {
    Variable variable;
    if (!text.substring(position + token.length()).stripLeading().startsWith("(")
        || !NAME.matcher(token).matches()) {
      variable = new Variable(column(), 1, false);
    } else if (accept("I")) {
      advance();
      String column = column();
      require(
          accept("^") && token.matches("[2-4]"),
          "takes only a power from 2 to 4 inside I(), as in I(size^2)");
      variable = new Variable(column, Integer.parseInt(token), false);
      advance();
      close();
    } else {
      require(
          accept("factor"),
          "knows no function but I() and factor(). Size is already on the scale of --size-scale, and anything else can be a column of the table");
      advance();
      require(!token.equals(Variable.SIZE), "cannot make a factor of size");
      variable = new Variable(column(), 1, true);
      close();
    }
    if (!variables.contains(variable)) {
      variables.add(variable);
    }
    return variable;
  }

  private String column() {
    require(
        NAME.matcher(token).matches() || token.matches("`.+`"), "needs the name of a column here");
    String name = token.replace("`", "");
    positions.putIfAbsent(name, position);
    advance();
    return name;
  }

  private void close() {
    require(accept(")"), "needs a closing parenthesis here");
  }

  private boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    boolean found = tokens.find();
    token = found ? tokens.group(1) : "";
    position = found ? tokens.start(1) : text.length();
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new FormulaException(text, position, problem);
    }
  }
}
