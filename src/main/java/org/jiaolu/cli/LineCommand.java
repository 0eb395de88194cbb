package org.jiaolu.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "line")
final class LineCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("not built yet");
    }
}
