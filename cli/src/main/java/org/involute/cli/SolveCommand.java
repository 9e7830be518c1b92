package org.involute.cli;

import org.involute.algebra.Solution;
import org.involute.algebra.solve.SystemSolver;
import org.involute.algebra.system.EquationSystem;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Finds and proves the generating function of a class, a specification or a system of equations.",
        footer = {"  involute solve --system equations.txt"})
final class SolveCommand extends Subcommand {
    @Option(names = "--system", paramLabel = "FILE", description = "Solve a system of equations for its first unknown.")
    @Nullable
    String system;

    @Option(names = "--timeout", paramLabel = "SECONDS", converter = Seconds.class, description = "Default 100.")
    double timeout = 100;

    @Mixin
    SolutionOptions output;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        output.validate();
        if (system == null) {
            throw new BadInputException("name a system with --system");
        }
        Budget budget = Budget.ofSeconds(timeout);
        Solution solution = SystemSolver.solve(EquationSystem.parse(terminal.read(system), Terminal.name(system)), budget);
        terminal.println(output.print(solution, budget));
        return DONE;
    }
}
