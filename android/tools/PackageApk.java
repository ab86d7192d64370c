import com.android.signflinger.SignedApk;
import com.android.signflinger.SignedApkOptions;
import com.android.zipflinger.BytesSource;
import com.android.zipflinger.Source;
import com.android.zipflinger.ZipSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.Deflater;

/**
 * Aligns, zips and signs: {@code PackageApk OUT MIN_SDK RESOURCES_APK DEX_FOLDER LIBRARY}. The key
 * is named by environment variables, which keep its passwords off the command line.
 */
public final class PackageApk {
    /** What Android asks of a stored entry that it maps, in bytes. */
    private static final int WORD = 4;

    /** The largest page size of a phone, in bytes: the library is loaded in place. */
    private static final int PAGE = 16 * 1024;

    public static void main(String[] arguments) throws Exception {
        SignedApkOptions.Builder signing = new SignedApkOptions.Builder()
            .setMinSdkVersion(Integer.parseInt(arguments[1]))
            .setV1Enabled(false)
            .setV2Enabled(true)
            .setV3Enabled(true);
        File keystore = new File(System.getenv("DEFT_KEYSTORE"));
        try {
            loadKey(keystore, signing);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException error) {
            System.err.println("cannot sign with " + keystore + ": " + error.getMessage());
            System.exit(1);
        }

        try (SignedApk apk = new SignedApk(new File(arguments[0]), signing.build());
            var dexFiles = Files.list(Path.of(arguments[3]))) {
            ZipSource resources = new ZipSource(Path.of(arguments[2]));
            resources.entries().values().stream().sorted((a, b) -> a.getName().compareTo(b.getName())).forEach(entry -> resources.select(
                entry.getName(), entry.getName(), ZipSource.COMPRESSION_NO_CHANGE, entry.isCompressed() ? Source.NO_ALIGNMENT : WORD));
            apk.add(resources);
            for (Path dex : dexFiles.filter(file -> file.toString().endsWith(".dex")).sorted().toList()) {
                apk.add(stored(dex, "", WORD));
            }
            apk.add(stored(Path.of(arguments[4]), "lib/arm64-v8a/", PAGE));
        }
    }

    private static Source stored(Path file, String folder, int alignment) throws IOException {
        Source source = new BytesSource(file, folder + file.getFileName(), Deflater.NO_COMPRESSION);
        source.align(alignment);
        return source;
    }

    private static void loadKey(File file, SignedApkOptions.Builder signing) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(file, System.getenv("DEFT_KEYSTORE_PASSWORD").toCharArray());
        String alias = System.getenv("DEFT_KEY_ALIAS");
        if (!(store.getKey(alias, System.getenv("DEFT_KEY_PASSWORD").toCharArray()) instanceof PrivateKey key)) {
            throw new KeyStoreException("it has no key named " + alias + ", only " + Collections.list(store.aliases()));
        }
        signing.setPrivateKey(key).setCertificates(Arrays.stream(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList());
    }
}
