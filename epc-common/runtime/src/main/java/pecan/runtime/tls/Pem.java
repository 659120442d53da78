package pecan.runtime.tls;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.TextFiles;

/** Certificates and private keys in PEM files. What cannot be read is a {@link BadInputException}. */
public final class Pem {
    private static final Pattern KEY =
            Pattern.compile("-----BEGIN PRIVATE KEY-----([\\w+/=\\s]*)-----END PRIVATE KEY-----");

    private Pem() {}

    public static List<X509Certificate> certificates(Path file) {
        try {
            List<X509Certificate> found = CertificateFactory.getInstance("X.509")
                    .generateCertificates(
                            new ByteArrayInputStream(TextFiles.read(file).getBytes(US_ASCII)))
                    .stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            if (found.isEmpty()) {
                throw new CertificateException("it is empty");
            }
            return found;
        } catch (CertificateException e) {
            throw new BadInputException(file + " holds no certificate in PEM: " + e.getMessage());
        }
    }

    /** The key of a certificate, in PKCS #8 and not encrypted. */
    public static PrivateKey key(Path file, Certificate owner) {
        Matcher block = KEY.matcher(TextFiles.read(file));
        if (!block.find()) {
            throw new BadInputException(
                    file + " has no \"BEGIN PRIVATE KEY\"; \"openssl pkey -in FILE\" prints a key in that form");
        }
        String algorithm = owner.getPublicKey().getAlgorithm();
        try {
            return KeyFactory.getInstance(algorithm)
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(block.group(1))));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadInputException(file + " is not an " + algorithm + " key, as its certificate needs");
        }
    }

    /** @param label CERTIFICATE or PRIVATE KEY */
    public static String write(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + label + "-----\n";
    }
}
