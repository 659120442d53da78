package pecan.deploy.subscribers;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Credentials;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Password;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Json;
import pecan.runtime.document.Names;
import pecan.runtime.subscriber.Subscriber;

/**
 * Writes the subscribers as CSV that an import reads. Digits follow an apostrophe, so that a spreadsheet keeps them
 * as text, and no cell can start a formula, whichever separator the spreadsheet expects.
 */
public final class SubscriberExport {
    /** In each row. It goes up when a column comes or changes that an earlier release would misread or leave out. */
    static final int FORMAT = 1;

    private static final int PAGE = 500;

    private SubscriberExport() {}

    /** Gives their number. */
    public static long write(SubscriberStore store, OwnRules rules, boolean keys, PrintWriter out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<String> headings =
                new ArrayList<>(List.of("imsi", "msisdn", "barred", "algorithm", "amf", "sqn", "ambr", "apns"));
        if (keys) {
            headings.addAll(List.of("k", "opc", "sip_password_urlencoded"));
        }
        headings.add("pecan_format");
        csv.writeRecord(headings);
        long count = 0;
        // A reader such as head may go away early.
        for (List<Subscriber> page = store.page(null, PAGE);
                !page.isEmpty() && !out.checkError();
                page = store.page(page.getLast().imsi(), PAGE)) {
            for (Subscriber subscriber : page) {
                csv.writeRecord(cells(subscriber, rules.of(subscriber.imsi()), keys));
            }
            count += page.size();
        }
        csv.flush();
        return count;
    }

    private static List<String> cells(Subscriber subscriber, List<PcrfApi.OwnRule> rules, boolean keys) {
        Credentials credentials = subscriber.credentials();
        List<String> cells = new ArrayList<>(List.of(
                text(subscriber.imsi()),
                text(subscriber.msisdn()),
                subscriber.barred() ? "yes" : "no",
                Names.of(credentials.algorithm()),
                text(Octets.of(subscriber.amf() >> 8, subscriber.amf())),
                text(subscriber.sqn()),
                new RatePair(subscriber.ambr()).toString(),
                Json.write(subscriber.apns().stream()
                        .map(access -> ListedApn.of(access, rules))
                        .toList())));
        if (keys) {
            Password password = subscriber.sipPassword();
            cells.add(text(credentials.k().octets()));
            cells.add(text(credentials.opc() == null ? null : credentials.opc().octets()));
            cells.add(text(password == null ? null : URLEncoder.encode(password.text(), UTF_8)));
        }
        cells.add(Integer.toString(FORMAT));
        return cells;
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : TableRow.TEXT_MARK + value;
    }
}
