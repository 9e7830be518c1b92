package org.involute.cli;

import org.involute.run.Budget;
import org.involute.tiling.explore.TilingSpecification;
import picocli.CommandLine.Parameters;

/** The SPEC.json of a command. */
final class SpecificationArgument {
    @Parameters(
            index = "0",
            paramLabel = "SPEC.json",
            description = "A file that explore wrote, or - for standard input.")
    String file = "-";

    /** Reads the file, deriving every rule again. */
    TilingSpecification read(Terminal terminal, Budget budget) {
        return TilingSpecification.parse(terminal.read(file), Terminal.name(file), budget);
    }
}
