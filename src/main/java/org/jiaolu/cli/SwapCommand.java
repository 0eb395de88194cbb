package org.jiaolu.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "swap")
final class SwapCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("not built yet");
    }
}
