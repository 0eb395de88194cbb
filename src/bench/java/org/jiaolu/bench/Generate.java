package org.jiaolu.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.assess.Assessment;
import org.jiaolu.testing.network.CaseFolder;
import org.jiaolu.testing.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes made-up networks for use outside the benchmark. */
@Command(name = "generate", description = "Write made-up networks as folders of CSV files.")
final class Generate implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "KIND:TRAINS[:SEED]")
    List<String> cases;

    @Option(names = "-o", required = true, paramLabel = "FOLDER", description = "Gets a folder for each network.")
    Path parent;

    @Override
    public Integer call() throws IOException {
        for (String name : cases) {
            Network network = Cases.madeUp(name)
                    .orElseThrow(
                            () -> new ParameterException(command.commandLine(), name + " is not KIND:TRAINS[:SEED]"));
            Path folder = parent.resolve(network.name());
            CaseFolder.write(network.scenario(), folder);
            Assessment hidden = network.hidden();
            System.out.println(folder + ": " + network.scenario().trains().size() + " trains"
                    + (hidden == null
                            ? ""
                            : ", " + (network.costIsLeast() ? "at best " : "at most ")
                                    + hidden.figures().units() + " units"));
        }
        return 0;
    }
}
