package dev.deft.checks

import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test

/** The signature, size and layout of the file. */
class ArchiveTest {
    @Test
    fun signatureVerifies() {
        val report = run(given("apksigner"), "verify", "--verbose", Apk.file)
        assertTrue(report, report.contains(Regex("""Verified using v[23] scheme .*: true""")))
    }

    @Test
    fun staysWithinItsSizeLimit() {
        assertTrue("the APK has ${Apk.file.length()} bytes", Apk.file.length() <= MAX_BYTES)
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
        /** The project's limit for the APK with every language. */
        const val MAX_BYTES = 35_000_000
        const val WORD_BYTES = 4L

        /** The largest page size of a phone. */
        const val PAGE_BYTES = 16 * 1024L
    }
}
