package pecan.protocols.diameter.base;

import static pecan.protocols.diameter.BaseAvps.ORIGIN_STATE_ID;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;

/** RFC 6733 §5.5.1: probes a connection that has been silent. */
public record DeviceWatchdogRequest(@Nullable Integer originStateId) implements DiameterRequest<DeviceWatchdogAnswer> {
    private static final Layout<DeviceWatchdogRequest> LAYOUT =
            Layout.of(DeviceWatchdogRequest.class, optional(ORIGIN_STATE_ID));

    public static final Command<DeviceWatchdogAnswer> COMMAND =
            new Command<>(Application.BASE, 280, LAYOUT, DeviceWatchdogAnswer.LAYOUT, DeviceWatchdogAnswer::failed);

    @Override
    public Command<DeviceWatchdogAnswer> command() {
        return COMMAND;
    }
}
