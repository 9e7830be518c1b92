package org.involute.algebra.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.involute.algebra.formula.Formula;
import org.involute.algebra.formula.Formulas;
import org.involute.algebra.system.EquationSystem.Definition;
import org.involute.algebra.system.Lexer.Token;
import org.involute.run.BadInputException;

/** Reads a system by recursive descent, and checks its names and limits. */
final class SystemParser {
    static final int MAX_NESTING = 100;
    static final int MAX_EXPONENT = 1000;
    static final int MAX_CATALYTIC = 6;
    static final int MAX_TOKENS = 1_000_000;

    /** A use of an unknown with so many arguments. */
    private record Use(Token name, int arguments) {}

    private final Lexer lexer;
    private final String source;
    private final List<Use> uses = new ArrayList<>();
    private List<String> parameters = List.of();
    private Token token;
    private int tokens;
    private int depth;

    /** The largest product of nested exponents in the operand that was read last. */
    private long exponents = 1;

    SystemParser(String text, String source) {
        this.lexer = new Lexer(text, source);
        this.source = source;
        this.token = lexer.next();
    }

    EquationSystem system() {
        Map<String, Definition> definitions = new LinkedHashMap<>();
        while (!token.is(Lexer.EOF)) {
            if (!accept(Lexer.END)) {
                Token start = token;
                Definition definition = definition();
                Definition earlier = definitions.putIfAbsent(definition.name(), definition);
                if (earlier != null) {
                    throw lexer.error(start, definition.name() + " already has an equation (" + earlier.place() + ")");
                }
            }
        }
        if (definitions.isEmpty()) {
            throw new BadInputException(source + " has no equations; write one a line, as in F(x) = 1 + x*F(x)^2");
        }
        for (Use use : uses) {
            Definition definition = definitions.get(use.name.text());
            if (definition == null) {
                throw lexer.error(
                        use.name,
                        use.name.quoted() + " is undefined: it has no equation, and is not a variable of this one");
            }
            if (definition.parameters().size() != use.arguments) {
                throw lexer.error(
                        use.name,
                        definition.name() + " takes the arguments (" + String.join(",", definition.parameters())
                                + "), but has " + use.arguments + " here");
            }
        }
        return new EquationSystem(List.copyOf(definitions.values()));
    }

    private Definition definition() {
        Token name = name("an unknown, as in F(x) = ...");
        List<String> names = new ArrayList<>();
        if (accept("(")) {
            do {
                Token parameter = name("a variable");
                if (names.contains(parameter.text())) {
                    throw lexer.error(parameter, "the variable " + parameter.quoted() + " is named twice");
                }
                if (names.size() > MAX_CATALYTIC) {
                    throw lexer.error(parameter, "more than the limit of " + MAX_CATALYTIC + " catalytic variables");
                }
                names.add(parameter.text());
            } while (accept(","));
            expect(")");
        }
        parameters = names.isEmpty() ? List.of("x") : names;
        if (parameters.contains(name.text()) || name.is("sqrt")) {
            throw lexer.error(name, name.quoted() + " cannot be the name of an unknown");
        }
        expect("=");
        Formula right = sum();
        if (!token.isEnd()) {
            throw unexpected("an operator or " + Lexer.END);
        }
        return new Definition(name.text(), parameters, right, lexer.place(name));
    }

    private Formula sum() {
        if (++depth > MAX_NESTING) {
            throw lexer.error(
                    token,
                    "brackets are nested past the limit of " + MAX_NESTING + "; name a part in an equation of its own");
        }
        List<Formula> terms = new ArrayList<>();
        do {
            terms.add(product());
        } while (token.is("+") || token.is("-"));
        depth--;
        return terms.size() == 1 ? terms.get(0) : new Formula.Sum(terms);
    }

    /** A product with its sign. All divisors go into one denominator. */
    private Formula product() {
        List<Formula> above = new ArrayList<>();
        List<Formula> below = new ArrayList<>();
        boolean negative = false;
        for (List<Formula> side = above; side != null; side = accept("*") ? above : accept("/") ? below : null) {
            while (token.is("+") || token.is("-")) {
                negative ^= advance().is("-");
            }
            side.add(power());
        }
        Formula size = below.isEmpty() ? product(above) : new Formula.Quotient(product(above), product(below));
        return negative ? new Formula.Negation(size) : size;
    }

    private static Formula product(List<Formula> factors) {
        return factors.size() == 1 ? factors.get(0) : new Formula.Product(factors);
    }

    private Formula power() {
        long outer = exponents;
        exponents = 1;
        Formula result = atom();
        if (accept("^")) {
            boolean bracket = accept("(");
            boolean negative = accept("-");
            if (!token.isNumber()) {
                throw unexpected("an integer exponent");
            }
            BigInteger size = new BigInteger(token.text());
            exponents *= size.min(BigInteger.valueOf(MAX_EXPONENT + 1L))
                    .max(BigInteger.ONE)
                    .longValue();
            if (exponents > MAX_EXPONENT) {
                throw lexer.error(
                        token, "an exponent, or a product of nested ones, is past the limit of " + MAX_EXPONENT);
            }
            advance();
            if (bracket && !accept(")")) {
                throw unexpected("')': exponents are integers, and a square root is sqrt(...)");
            }
            result = new Formula.Power(result, Formulas.number(negative ? size.negate() : size));
        }
        exponents = Math.max(outer, exponents);
        return result;
    }

    private Formula atom() {
        if (token.isNumber()) {
            return new Formula.Natural(new BigInteger(advance().text()));
        }
        if (accept("(")) {
            Formula inside = sum();
            expect(")");
            return inside;
        }
        Token name = name("a number, a variable, an unknown or '('");
        if (parameters.contains(name.text())) {
            return new Formula.Symbol(name.text());
        }
        List<Formula> arguments = new ArrayList<>();
        if (accept("(")) {
            do {
                arguments.add(sum());
            } while (accept(","));
            expect(")");
        }
        if (name.is("sqrt") && arguments.size() == 1) {
            return new Formula.Sqrt(arguments.get(0));
        }
        if (arguments.isEmpty()) {
            arguments.add(new Formula.Symbol(parameters.get(0)));
        }
        uses.add(new Use(name, arguments.size()));
        return new Formula.Call(name.text(), arguments);
    }

    private Token advance() {
        if (++tokens > MAX_TOKENS) {
            throw lexer.error(token, "the system is longer than the limit of " + MAX_TOKENS + " symbols");
        }
        Token passed = token;
        token = lexer.next();
        return passed;
    }

    private boolean accept(String text) {
        boolean found = token.is(text);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String text) {
        if (!accept(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    private Token name(String what) {
        if (!token.isName()) {
            throw unexpected(what);
        }
        return advance();
    }

    private BadInputException unexpected(String wanted) {
        boolean operand = token.isName() || token.isNumber() || token.is("(");
        String hint = operand && wanted.startsWith("an operator") ? "; write * for a product" : "";
        return lexer.error(token, "expected " + wanted + ", but found " + token.quoted() + hint);
    }
}
