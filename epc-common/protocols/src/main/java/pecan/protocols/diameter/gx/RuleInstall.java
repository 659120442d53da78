package pecan.protocols.diameter.gx;

import static java.util.Objects.requireNonNull;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.inline;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.Field;

/**
 * All of a message's Charging-Rule-Install AVPs, TS 29.212 §5.3.2.
 *
 * @param predefined the names of the P-GW's own rules to activate
 * @param confirm Resource-Allocation-Notification: report SUCCESSFUL_RESOURCE_ALLOCATION once the rules have bearers
 * @param unreadable what the P-GW should report about definitions that could not be read; never sent
 */
public record RuleInstall(
        List<RuleDefinition> dynamic, List<String> predefined, boolean confirm, List<RuleReport> unreadable) {
    public static final RuleInstall NONE = new RuleInstall(List.of(), List.of(), false);

    private static final AvpType<List<Avp>> GROUP =
            tgpp("Charging-Rule-Install", 1001).grouped();
    private static final AvpType<RuleDefinition> DEFINITION =
            tgpp("Charging-Rule-Definition", 1003).grouped(RuleDefinition.LAYOUT);
    private static final Field<RuleDefinition> CONTENT = inline(RuleDefinition.LAYOUT);
    private static final Field<Boolean> CONFIRM =
            GxAvps.flag(tgpp("Resource-Allocation-Notification", 1063).ignorable(), 0);

    static final Field<RuleInstall> FIELD = new Field<>(RuleInstall::read, RuleInstall::write);

    public RuleInstall(List<RuleDefinition> dynamic, List<String> predefined, boolean confirm) {
        this(dynamic, predefined, confirm, List.of());
    }

    public boolean isEmpty() {
        return dynamic.isEmpty() && predefined.isEmpty() && unreadable.isEmpty();
    }

    private static RuleInstall read(List<Avp> avps) {
        List<Avp> members = GxAvps.joined(GROUP, avps);
        if (members.isEmpty()) {
            return NONE;
        }
        List<RuleDefinition> dynamic = new ArrayList<>();
        List<RuleReport> unreadable = new ArrayList<>();
        for (Avp definition : DEFINITION.all(members)) {
            List<Avp> parts = definition.members();
            try {
                dynamic.add(requireNonNull(CONTENT.read(parts)));
            } catch (DiameterException e) {
                unreadable.add(RuleReport.failed(GxAvps.RULE_NAME.readAll(parts), fault(parts)));
            }
        }
        return new RuleInstall(
                List.copyOf(dynamic),
                requireNonNull(GxAvps.RULE_NAMES.read(members)),
                Boolean.TRUE.equals(CONFIRM.read(members)),
                List.copyOf(unreadable));
    }

    private static RuleFailure fault(List<Avp> parts) {
        if (!canRead(RuleDefinition.FLOWS, parts)) {
            return RuleFailure.INCORRECT_FLOW_INFORMATION;
        }
        return canRead(RuleDefinition.QOS, parts)
                ? RuleFailure.PCEF_MALFUNCTION
                : RuleFailure.UNSUCCESSFUL_QOS_VALIDATION;
    }

    private static boolean canRead(Field<?> field, List<Avp> parts) {
        try {
            field.read(parts);
            return true;
        } catch (DiameterException e) {
            return false;
        }
    }

    private void write(List<Avp> avps) {
        if (dynamic.isEmpty() && predefined.isEmpty()) {
            return;
        }
        List<Avp> members = new ArrayList<>();
        for (RuleDefinition definition : dynamic) {
            members.add(DEFINITION.avp(definition));
        }
        GxAvps.RULE_NAMES.write(predefined, members);
        CONFIRM.write(confirm, members);
        avps.add(GROUP.avp(members));
    }
}
