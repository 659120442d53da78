package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.AMBR;

import pecan.protocols.qos.BitRates;

/** TS 29.274 §7.2.14.1: the HSS has changed the subscribed APN-AMBR or the default bearer's QoS. */
public record ModifyBearerCommand(BitRates ambr, SubscribedBearer bearer) implements GtpcCommand {
    static final Layout<ModifyBearerCommand> LAYOUT = Layout.of(
            ModifyBearerCommand.class,
            mandatory(AMBR, 0),
            mandatory(IeTypes.bearerContext(SubscribedBearer.LAYOUT), 0));

    @Override
    public ModifyBearerFailureIndication failure(Cause cause) {
        return new ModifyBearerFailureIndication(cause);
    }
}
