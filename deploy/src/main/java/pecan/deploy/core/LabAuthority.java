package pecan.deploy.core;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import pecan.runtime.document.BadInputException;
import pecan.runtime.tls.Pem;
import pecan.runtime.tls.TlsIdentity;

/** A certificate authority in a folder, with RSA keys: GnuTLS cannot read the JDK's EC ones. It never replaces a file. */
public final class LabAuthority {
    private static final Duration LIFETIME = Duration.ofDays(3650);
    private static final AlgorithmIdentifier SIGNATURE =
            new AlgorithmIdentifier(PKCSObjectIdentifiers.sha256WithRSAEncryption, DERNull.INSTANCE);
    private static final int KEY_BITS = 2048;

    private final Path folder;
    private final SecureRandom random = new SecureRandom();

    /** Makes the authority's own certificate and key, unless the folder has them. */
    public LabAuthority(Path folder) {
        this.folder = folder;
        issue(TlsIdentity.AUTHORITY, List.of());
    }

    /**
     * Writes NAME.pem and NAME.key. Says whether it has; it has not if there is such a certificate already.
     *
     * @param hosts none for the authority itself
     */
    public boolean issue(String name, List<String> hosts) {
        Path certificate = TlsIdentity.certificateIn(folder, name);
        if (Files.exists(certificate)) {
            return false;
        }
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(KEY_BITS);
            KeyPair keys = generator.generateKeyPair();
            byte[] signed = sign(keys, hosts);
            Files.createDirectories(folder);
            // A temporary file is readable by its owner alone.
            Path secret = Files.writeString(
                    Files.createTempFile(folder, name, ".tmp"),
                    Pem.write("PRIVATE KEY", keys.getPrivate().getEncoded()));
            try {
                Files.move(secret, TlsIdentity.keyIn(folder, name));
            } finally {
                Files.deleteIfExists(secret);
            }
            Files.writeString(certificate, Pem.write("CERTIFICATE", signed));
            return true;
        } catch (IOException e) {
            throw new BadInputException("the certificate and key of " + name + " cannot be written to " + folder + ": "
                    + FileErrors.describe(e));
        } catch (GeneralSecurityException e) {
            throw new BadInputException(
                    "the authority in " + folder + " cannot sign; it needs an RSA key: " + e.getMessage());
        }
    }

    private byte[] sign(KeyPair keys, List<String> hosts) throws IOException, GeneralSecurityException {
        boolean own = hosts.isEmpty();
        X500Name subject = new X500Name("CN=" + (own ? "Pecan lab authority" : hosts.getFirst()));
        X509Certificate authority = own
                ? null
                : Pem.certificates(TlsIdentity.certificateIn(folder, TlsIdentity.AUTHORITY))
                        .getFirst();
        ExtensionsGenerator extensions = new ExtensionsGenerator();
        extensions.addExtension(Extension.basicConstraints, true, new BasicConstraints(own));
        extensions.addExtension(
                Extension.keyUsage,
                true,
                new KeyUsage(own ? KeyUsage.keyCertSign : KeyUsage.digitalSignature | KeyUsage.keyEncipherment));
        if (!own) {
            extensions.addExtension(
                    Extension.subjectAlternativeName,
                    false,
                    new GeneralNames(hosts.stream()
                            .map(host -> new GeneralName(GeneralName.dNSName, host))
                            .toArray(GeneralName[]::new)));
        }
        V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
        fields.setSerialNumber(new ASN1Integer(new BigInteger(120, random).add(BigInteger.ONE)));
        fields.setSignature(SIGNATURE);
        fields.setIssuer(
                authority == null
                        ? subject
                        : X500Name.getInstance(
                                authority.getSubjectX500Principal().getEncoded()));
        fields.setSubject(subject);
        // A day early, for peers whose clocks are behind.
        fields.setStartDate(new Time(Date.from(Instant.now().minus(Duration.ofDays(1)))));
        fields.setEndDate(new Time(Date.from(Instant.now().plus(LIFETIME))));
        fields.setSubjectPublicKeyInfo(
                SubjectPublicKeyInfo.getInstance(keys.getPublic().getEncoded()));
        fields.setExtensions(extensions.generate());
        TBSCertificate content = fields.generateTBSCertificate();
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(
                authority == null
                        ? keys.getPrivate()
                        : Pem.key(TlsIdentity.keyIn(folder, TlsIdentity.AUTHORITY), authority));
        signature.update(content.getEncoded(ASN1Encoding.DER));
        return new DERSequence(new ASN1Encodable[] {content, SIGNATURE, new DERBitString(signature.sign())})
                .getEncoded(ASN1Encoding.DER);
    }
}
