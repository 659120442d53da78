package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.HeapWatch;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Nearest;
import pecan.runtime.step.Failure;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.world.UnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. Exit status 0 is done, 1 a failed check or scenario, and 2 bad usage or input. */
@Command(
        name = "epc",
        versionProvider = Version.class,
        description = "Pecan, an LTE core network with a UE and eNB simulator.",
        subcommands = {
            DemoCommand.class,
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            NodeCommand.class,
            RunCommand.class,
            ChaosCommand.class,
            UeCommand.class,
            LoadCommand.class,
            SubscribersCommand.class,
            PolicyCommand.class,
            AccountCommand.class,
            CdrCommand.class,
            LogCommand.class,
            CaCommand.class,
            DecodeCommand.class,
            DoctorCommand.class
        })
public final class Epc extends EpcCommand {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final int S_IFMT = 0xf000;
    private static final int S_IFIFO = 0x1000;

    @Option(names = "--version", versionHelp = true, description = "Shows the release.")
    boolean version;

    public static void main(String[] arguments) {
        HeapWatch.start();
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int status = run(out, err, arguments);
        // A reader such as head may go away early, which is no fault.
        if (status == DONE && out.checkError() && !isPipe(Path.of("/dev/stdout"))) {
            err.println("epc: standard output cannot be written; the disk may be full");
            status = BAD_INPUT;
        }
        System.exit(status);
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Epc())
                .setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Epc::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        int status = line.setParameterExceptionHandler(Epc::badUsage)
                .setExecutionExceptionHandler(Epc::failed)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    @Override
    public Integer call() {
        return showCommands();
    }

    private static boolean isPipe(Path file) {
        try {
            return ((int) Files.getAttribute(file, "unix:mode") & S_IFMT) == S_IFIFO;
        } catch (IOException e) {
            return false;
        }
    }

    /** An empty one, as from a script's unset variable, would stand for the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new CommandLine.TypeConversionException("the path is empty");
        }
        return Path.of(text);
    }

    private static int badUsage(CommandLine.ParameterException error, String[] arguments) {
        CommandLine line = error.getCommandLine();
        String problem = String.valueOf(error.getMessage());
        String advice = "see \"" + line.getCommandSpec().qualifiedName() + " --help\"";
        if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst().split("=", 2)[0];
            boolean isOption = word.startsWith("-");
            Set<String> known = isOption
                    ? line.getCommandSpec().optionsMap().keySet()
                    : line.getSubcommands().keySet();
            problem = (isOption ? "unknown option" : known.isEmpty() ? "unexpected argument" : "unknown command")
                    + " \"" + word + "\"";
            advice = Nearest.of(word, known)
                    .map(near -> "did you mean \"" + near + "\"?")
                    .orElse(advice);
        }
        // A misplaced argument may be a key.
        line.getErr().println("epc: " + problem.replaceAll("\\p{XDigit}{24,}", "(hidden)") + "; " + advice);
        return BAD_INPUT;
    }

    private static int failed(Exception error, CommandLine line, CommandLine.ParseResult parsed) throws Exception {
        if (Cleanup.isExiting()) {
            return FAILED;
        }
        int status = switch (error) {
            case BadInputException _, UnavailableException _, StoreFailure _ -> BAD_INPUT;
            case Failure _ -> FAILED;
            default -> throw error;
        };
        line.getErr().println("epc: " + error.getMessage());
        return status;
    }
}
