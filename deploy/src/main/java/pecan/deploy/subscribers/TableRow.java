package pecan.deploy.subscribers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Password;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.document.Names;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.SubscriberSpec;

/** One row of a table, as a subscriber. */
record TableRow(TableLayout layout, List<String> cells) {
    /** Before a value, tells a spreadsheet that it is text. */
    static final String TEXT_MARK = "'";

    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,4}(\\.0+)?");

    /** A later format ends the reading, since every other complaint would be beside the point. */
    void requireKnownFormat(Origin origin) {
        String format = text(Column.PECAN_FORMAT);
        if (format.isEmpty()) {
            return;
        }
        if (!WHOLE.matcher(format).matches()) {
            throw new IllegalArgumentException("pecan_format is \"" + Findings.shown(format) + "\": expected "
                    + SubscriberExport.FORMAT + ", as an export writes it");
        }
        if (Double.parseDouble(format) > SubscriberExport.FORMAT) {
            throw new BadInputException(
                    origin,
                    "this export has format " + format + ", from a later release of Pecan, and this one reads up to "
                            + SubscriberExport.FORMAT + "; import it with that release");
        }
    }

    Listed read(Origin origin, Plmn home) {
        String written = layout.cell(cells, Column.IMSI);
        Imsi imsi = Values.imsi(text(Column.IMSI), home, !written.equals(text(Column.IMSI)));
        Key k = Values.key("K", text(Column.K));
        Key op = operatorKey(Column.OP, "OP");
        Key opc = operatorKey(Column.OPC, "OPc");
        Apn apn = value(Column.APN, Apn::parse);
        SubscriberSpec spec = new SubscriberSpec(
                imsi,
                k,
                opc,
                Listed.soleOp(k, op, opc),
                value(Column.ALGORITHM, TableRow::algorithm),
                value(Column.AMF, Values::amf),
                sqn(),
                value(Column.MSISDN, Values::msisdn),
                value(Column.BARRED, TableRow::flag),
                value(Column.AMBR, RatePair::parse),
                apn == null
                        ? List.of()
                        : List.of(new SubscriberSpec.AccessSpec(apn, null, null, null, null, null, null, null)),
                Values.read("the SIP password", text(Column.SIP_PASSWORD), true, TableRow::password));
        return new Listed(
                origin,
                spec,
                value(Column.QCI, Qci::parse),
                value(
                        Column.ADDRESS,
                        text -> text.equalsIgnoreCase("dynamic") ? Ipv4Address.ANY : Ipv4Address.parse(text)),
                requireNonNullElse(value(Column.APNS, TableRow::apns), List.of()));
    }

    private @Nullable Key operatorKey(Column column, String name) {
        String either = text(Column.OP_OR_OPC);
        String type = text(Column.OP_TYPE);
        if (type.isEmpty() && either.isEmpty()) {
            return Values.key(name, text(column));
        }
        if (!type.equalsIgnoreCase("op") && !type.equalsIgnoreCase("opc")) {
            throw new IllegalArgumentException("OP_Type is \"" + Findings.shown(type) + "\": expected op or opc");
        }
        return type.equalsIgnoreCase(name) ? Values.key(name, either.isEmpty() ? text(column) : either) : null;
    }

    /** srsEPC writes it in hex. */
    private @Nullable Sqn sqn() {
        if (layout.has(Column.SQN_HEX) || layout.isSrsEpc()) {
            return value(layout.has(Column.SQN_HEX) ? Column.SQN_HEX : Column.SQN, text -> {
                String hex = Values.hex(text);
                if (!hex.matches("\\p{XDigit}{1,12}")) {
                    throw new IllegalArgumentException("expected up to 12 hex digits");
                }
                return new Sqn(Long.parseLong(hex, 16));
            });
        }
        return value(Column.SQN, text -> {
            if (text.matches("0+[1-9]\\d+|\\d*[a-fA-F]\\p{XDigit}*")) {
                throw new IllegalArgumentException(
                        "this may be hex; if so, name the column sqn_hex, and if not, write it without leading zeros");
            }
            return Sqn.parse(text);
        });
    }

    private <T> @Nullable T value(Column column, Function<String, T> parser) {
        String text = text(column);
        return text.isEmpty() ? null : Values.read(Names.of(column), text, false, parser);
    }

    /** Without the marks by which people keep a spreadsheet from reading a number: {@code '001} and {@code ="001"}. */
    private String text(Column column) {
        String cell = layout.cell(cells, column);
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith(TEXT_MARK) ? cell.substring(1) : cell;
    }

    private static AkaAlgorithm algorithm(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "mil", "milenage" -> AkaAlgorithm.MILENAGE;
            case "xor" -> AkaAlgorithm.XOR;
            default -> throw new IllegalArgumentException("expected milenage, mil or xor");
        };
    }

    private static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw new IllegalArgumentException("expected yes or no");
        };
    }

    private static Password password(String text) {
        if (!text.matches("(?:[!-$&-~]|%\\p{XDigit}{2})*+")) {
            throw new IllegalArgumentException("expected URL encoding, such as %20 for a space");
        }
        return new Password(URLDecoder.decode(text, UTF_8));
    }

    private static List<ListedApn> apns(String json) {
        try {
            ListedApn[] apns = Json.readInAnyCase(json, ListedApn[].class);
            if (apns.length == 0 || Arrays.asList(apns).contains(null)) {
                throw new IllegalArgumentException("expected one APN or more");
            }
            return List.of(apns);
        } catch (BadInputException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + "; this column is JSON as export writes it, and a column apn takes a name", e);
        }
    }
}
