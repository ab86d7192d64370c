package dev.deft.checks

import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import org.junit.Before
import org.junit.Test

/** The library that phones run, taken from the APK and run in an emulator. */
class Arm64Test {
    private lateinit var arm64: EmulatedLibrary

    @Before
    fun start() {
        assumeTrue(Apk.ABI == "arm64-v8a")
        arm64 = EmulatedLibrary()
    }

    @After
    fun stop() {
        if (::arm64.isInitialized) arm64.close()
    }

    @Test
    fun correctsAWordWithThePackInTheApk() = assertCorrects(Typist(arm64))

    @Test
    fun survivesAPanicAndLogsOnlyItsPlace() {
        val before = Typist(arm64).apply { tap("zebra") }
        val thrown = assertThrows(IllegalStateException::class.java) { arm64.call("Bridge.panic", before.handle) }
        assertEquals("the native library panicked", thrown.message)
        assertTrue("${arm64.log}", arm64.log.single().matches(Regex("""Deft: \S+ panic at \S+\.rs:\d+:\d+""")))
        assertCorrects(Typist(arm64))
    }

    @Test
    fun suggestsWhatTheDesktopBuildDoes() {
        val licence = given("checkout").resolve("LICENSE-APACHE").readText()
        val words = Regex("[a-z]+").findAll(licence.lowercase()).map { it.value }.take(WORDS).toList()
        fun type(library: Library) = Typist(library).apply {
            words.forEachIndexed { i, word -> if (i % GLIDE_EVERY == 0 && word.length > 2) glide(word) else tap("$word ", SPREAD_KEYS) }
        }
        val desktop = DesktopLibrary().use(::type)
        val phone = runCatching { type(arm64) }.getOrElse { throw AssertionError("the arm64 library logged ${arm64.log}", it) }

        assertTrue("the bar hardly changed", desktop.bars.distinct().size > WORDS)
        desktop.bars.zip(phone.bars).forEachIndexed { touch, (expected, found) -> assertEquals("touch $touch", expected, found) }
        assertEquals(desktop.text.toString(), phone.text.toString())
    }

    private fun assertCorrects(typist: Typist) {
        typist.tap("thaml ")
        assertEquals("thank ", typist.text.toString())
    }

    private companion object {
        const val WORDS = 300
        const val GLIDE_EVERY = 10

        /** The simulated finger's deviation, in key sizes: about one tap in six lands on another key. */
        const val SPREAD_KEYS = 0.29
    }
}
