package org.involute.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --timeout}: a positive number of seconds. */
final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        if (!text.matches("\\d+\\.?\\d*|\\.\\d+") || Double.parseDouble(text) == 0) {
            throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
        }
        return Double.valueOf(text);
    }
}
