package org.involute.algebra.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.involute.algebra.system.EquationSystem;
import org.junit.jupiter.api.Test;

class FormulaTest {
    private static final Formula SAMPLE = EquationSystem.parse(
                    "F12(x) = (1 - x*sqrt(1 - 4*x^12))/(2*(1 - x)^2) - F12(x)^(-1)", "test")
            .definitions()
            .get(0)
            .formula();

    @Test
    void printsInEveryLinearNotation() {
        assertThat(SAMPLE.text()).isEqualTo("F12(x) = (1 - x*sqrt(1 - 4*x^12))/(2*(1 - x)^2) - F12(x)^(-1)");
        assertThat(SAMPLE.print(Notation.MAPLE)).isEqualTo(SAMPLE.text());
        assertThat(SAMPLE.print(Notation.SAGE)).isEqualTo(SAMPLE.text().replace("=", "=="));
        assertThat(SAMPLE.print(Notation.MATHEMATICA))
                .isEqualTo("F12[x] == (1 - x*Sqrt[1 - 4*x^12])/(2*(1 - x)^2) - F12[x]^(-1)");
        assertThat(SAMPLE.print(Notation.LATEX))
                .isEqualTo("F_{12}(x) = \\frac{1 - x \\sqrt{1 - 4 x^{12}}}{2 (1 - x)^{2}} - F_{12}(x)^{-1}");
    }

    @Test
    void mathMlIsWellFormedAndKeepsNamesAsText() throws Exception {
        String markup = new Formula.Sum(List.of(SAMPLE, new Formula.Symbol("<b>&"))).print(Notation.MATHML);
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(markup.getBytes(UTF_8)));
        assertThat(document.getElementsByTagName("mfrac").getLength()).isEqualTo(1);
        assertThat(document.getElementsByTagName("msqrt").getLength()).isEqualTo(1);
        assertThat(document.getDocumentElement().getTextContent()).endsWith("<b>&");
    }

    @Test
    void numbersThatMeetInAProductGetADot() {
        assertThat(Formulas.product(Formulas.number(2), Formulas.power(Formulas.number(3), 2))
                        .print(Notation.LATEX))
                .isEqualTo("2 \\cdot 3^{2}");
    }
}
