package org.involute.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --memory} as bytes. The launcher reads it the same way, to size the heap. */
final class MemorySize implements ITypeConverter<Long> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *([kmgt])(?:i?b)?");

    @Override
    public Long convert(String text) {
        Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
        double bytes = size.matches()
                ? Math.scalb(Double.parseDouble(size.group(1)), 10 * (1 + "kmgt".indexOf(size.group(2))))
                : 0;
        if (bytes < 1 << 20) {
            throw new TypeConversionException("'" + text + "' is not a size of 1m or more, such as 500m or 2g");
        }
        return (long) bytes;
    }
}
