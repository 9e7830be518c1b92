package org.involute.render.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The range of an axis, and its ticks at round numbers. */
record Axis(double low, double high, List<BigDecimal> ticks) {
    private static final double MARGIN = 0.05;
    private static final int MOST_INTERVALS = 7;

    /** A range narrower than this share of its values is rounding noise, and is drawn flat. */
    private static final double LEAST_SPAN = 2e-3;

    static Axis around(double min, double max, boolean marginBelow) {
        double least = LEAST_SPAN * Math.max(0.01, Math.max(Math.abs(min), Math.abs(max)));
        double pad = Math.max(MARGIN * (max - min), (least - (max - min)) / 2);
        double low = marginBelow ? min - pad : min;
        double high = max + pad;
        double rough = (high - low) / MOST_INTERVALS;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent)
                .stripTrailingZeros();
        List<BigDecimal> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(low / step.doubleValue()); k * step.doubleValue() <= high; k++) {
            ticks.add(step.multiply(BigDecimal.valueOf(k)));
        }
        return new Axis(low, high, ticks);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    static String text(BigDecimal tick) {
        if (tick.signum() == 0) {
            return "0";
        }
        return tick.scale() < -4 ? tick.stripTrailingZeros().toString().replace("E+", "e") : tick.toPlainString();
    }
}
