package pecan.deploy.cli;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Node;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.SubscriberSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The IMSI that a command is about, as an argument or as {@code --imsi}. */
final class ImsiArgument {
    @Parameters(arity = "0..1", paramLabel = "IMSI", description = "The subscriber's IMSI.")
    private @Nullable String argument;

    @Option(names = "--imsi", paramLabel = "IMSI", description = "The same, as an option.")
    private @Nullable String option;

    Imsi imsi() {
        if (argument != null && option != null) {
            throw new BadInputException("the IMSI is given twice, as an argument and with --imsi; keep one");
        }
        String text = argument != null ? argument : option;
        if (text == null) {
            throw new BadInputException("the IMSI is missing; give it as an argument, such as 001010000000001");
        }
        return parse(text);
    }

    static Imsi parse(String text) {
        return Binder.bind(SubscriberSpec.class, new Node.Scalar(text, Origin.of("the command line")))
                .imsi();
    }
}
