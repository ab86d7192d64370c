package dev.deft.checks

import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import java.io.File
import java.security.KeyStore
import java.security.MessageDigest

/** The signature, size and layout of the file. */
class ArchiveTest {
    @Test
    fun signatureVerifies() {
        val report = run(given("apksigner"), "verify", "--verbose", Apk.file)
        assertTrue(report, report.contains(Regex("""Verified using v[23] scheme .*: true""")))
    }

    /** Android installs an update only if the same key signed it. */
    @Test
    fun isSignedByTheKeyThatEarlierBuildsUsed() {
        fun variable(name: String) = System.getenv(name)?.ifEmpty { null }
        val file = given("checkout").resolve(variable("DEFT_KEYSTORE") ?: "${variable("HOME")}/.android/debug.keystore")
        val keys = KeyStore.getInstance(file, (variable("DEFT_KEYSTORE_PASSWORD") ?: "android").toCharArray())
        val certificate = keys.getCertificate(variable("DEFT_KEY_ALIAS") ?: "androiddebugkey")
        val digest = MessageDigest.getInstance("SHA-256").digest(certificate.encoded).toHexString()
        val report = run(given("apksigner"), "verify", "--print-certs", Apk.file)
        assertTrue(report, "certificate SHA-256 digest: $digest" in report)
    }

    @Test
    fun staysWithinItsSizeLimit() {
        fun bytes(prefix: String) = Apk.entries.filterKeys { it.startsWith(prefix) }.values.sumOf { it.compressedSize }
        val packs = bytes("assets/packs/")
        val rest = Apk.file.length() - packs - bytes(MODEL)
        assertTrue("the packs have $packs bytes", packs <= MAX_PACK_BYTES)
        assertTrue("code and resources have $rest bytes", rest <= MAX_OTHER_BYTES)
    }

    @Test
    fun holdsTheModelThatWasAskedFor() {
        val model = System.getProperty("deft.model")?.let(::File)
        assertEquals(model != null, MODEL in Apk.entries)
        if (model == null) return
        assertMappable(MODEL, WORD_BYTES)
        assertTrue("the model differs", model.readBytes().contentEquals(Apk.read(MODEL)))
    }

    @Test
    fun resourcesCanBeMapped() = assertMappable("resources.arsc", WORD_BYTES)

    @Test
    fun everyPackIsThereAndCanBeMapped() {
        val packs = given("checkout").resolve("packs").listFiles { file -> file.extension == "pack" }.orEmpty()
        assertTrue("there is no English pack", packs.any { it.name == "en.pack" })
        for (pack in packs) {
            assertMappable("assets/packs/${pack.name}", WORD_BYTES)
            assertArrayEquals(pack.name, pack.readBytes(), Apk.read("assets/packs/${pack.name}"))
        }
    }

    @Test
    fun libraryCanBeLoadedInPlaceWithLargePages() {
        assertMappable(Apk.LIBRARY, PAGE_BYTES)
        val segments = run(given("readelf"), "--program-headers", "--wide", Apk.library).lines().map(String::trim).filter {
            it.startsWith("LOAD")
        }
        assertTrue("the library has no segments", segments.isNotEmpty())
        for (segment in segments) assertTrue(segment, java.lang.Long.decode(segment.substringAfterLast(' ')) >= PAGE_BYTES)
    }

    @Test
    fun libraryIsStrippedAndForItsProcessor() {
        val headers = run(given("readelf"), "--file-header", "--section-headers", Apk.library)
        assertTrue(headers, (if (Apk.ABI == "x86_64") "X86-64" else "AArch64") in headers)
        assertFalse(headers, ".symtab" in headers)
    }

    @Test
    fun libraryNeedsOnlyAndroidsOwn() {
        val dynamic = run(given("readelf"), "--dynamic", Apk.library)
        val needed = Regex("""\(NEEDED\).*\[(.*)]""").findAll(dynamic).map { it.groupValues[1] }.toSet()
        assertTrue("$needed", "libc.so" in needed)
        assertEquals(emptySet<String>(), needed - setOf("libc.so", "libm.so", "libdl.so", "liblog.so"))
    }

    private fun assertMappable(name: String, alignment: Long) {
        val entry = Apk.entries.getValue(name)
        assertFalse("$name is compressed", entry.isCompressed)
        assertEquals("$name is not aligned to $alignment bytes", 0, entry.payloadLocation.first % alignment)
    }

    private companion object {
        const val MODEL = "assets/deft.model"

        /** The project's limits for all languages together, and for all else but the model. */
        const val MAX_PACK_BYTES = 40_000_000
        const val MAX_OTHER_BYTES = 8_000_000
        const val WORD_BYTES = 4L

        /** The largest page size of a phone. */
        const val PAGE_BYTES = 16 * 1024L
    }
}
