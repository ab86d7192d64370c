package dev.deft.keyboard

import android.graphics.PointF
import android.text.InputType
import android.view.inputmethod.EditorInfo
import dev.deft.keyboard.app.Storage
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.shadows.ShadowLog
import java.util.concurrent.CountDownLatch

/** Whatever breaks, the keyboard types, and says nothing of what was typed. */
@RunWith(RobolectricTestRunner::class)
internal class FailureTest {
    @get:Rule val phone = Phone()

    private val core get() = phone.service.session.core

    private fun panic(): IllegalStateException = assertThrows(IllegalStateException::class.java) {
        Bridge.panic((core as NativeCore).handle)
    }

    @After
    fun restoreTheLibrary() {
        Bridge.available = true
    }

    @Test
    fun afterAPanicTheKeyboardTypesAndCorrects() {
        phone.open().type("so ")
        panic()
        assertEquals("so thank ", phone.type("thaml ").text)
        phone.down(phone.at("x"))
        panic()
        phone.up()
        assertEquals("so thank x", phone.text)
    }

    @Test
    fun afterRepeatedPanicsPlainKeysTypeUntilTheNextField() {
        phone.open()
        repeat(3) {
            panic()
            phone.type("a")
        }
        assertEquals("aaa thaml ", phone.type(" thaml ").text)
        assertEquals("thank ", phone.open().type("thaml ").text)
    }

    @Test
    fun withNoLibraryEveryAsciiCharacterTypes() {
        Bridge.available = false
        phone.open { imeOptions = EditorInfo.IME_ACTION_DONE }.type("⇧thamlx⌫ ")
        assertEquals("Thaml ", phone.text)
        for (next in listOf("symbols", "more_symbols", "letters")) {
            phone.scene.keys.filter { it.face.role == null }.forEach { phone.tap(it.face.label) }
            phone.tap(next)
        }
        assertEquals(emptyList<Char>(), ('!'..'~').filter { it.lowercaseChar() !in phone.text })
        assertEquals(listOf(EditorInfo.IME_ACTION_DONE), phone.type("⏎").field.actions)
    }

    @Test
    fun withNoPackLettersTypeAsTheyAreHit() {
        phone.open().set("languages", listOf("missing"))
        assertEquals("thaml ", phone.type("thaml ").text)
    }

    @Test
    fun theKeyboardTypesAndCorrectsWhileTheDiskHangs() {
        phone.open()
        val disk = CountDownLatch(1)
        Storage.executor.execute(disk::await)
        try {
            phone.type("thaml ").service.onFinishInputView(false)
            assertEquals("thank you ", phone.type("yoi ").text)
        } finally {
            disk.countDown()
        }
    }

    @Test
    fun aStaleHandleIsRefused() {
        val stale = NativeCore().apply { close() }
        assertEquals("stale native handle", assertThrows(IllegalStateException::class.java) { stale.handle(input("resume")) }.message)
        assertThrows(IllegalStateException::class.java) { stale.transfer(Transfer.HAND_IN) }
    }

    @Test
    fun touchesThatAreNotNumbersAreIgnored() {
        phone.open().tap(PointF(Float.NaN, Float.NaN))
        phone.down(phone.at("a"))
        phone.jump(PointF(Float.POSITIVE_INFINITY, Float.NaN))
        phone.up()
        assertEquals("b", phone.type("b").text)
    }

    @Test
    fun noTypedTextReachesTheLogOrAnError() {
        phone.open("xylophone ").type("zebra")
        val errors = listOf(
            assertThrows(IllegalStateException::class.java) { core.handle(input("pick", "index" to "zebra")) },
            assertThrows(IllegalStateException::class.java) { core.handle(input("zebra")) },
            panic(),
        )
        phone.type(" zebra ").open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD).type("zebra")
        phone.settle()
        val log = ShadowLog.getLogs().joinToString { "${it.msg} ${it.throwable?.stackTraceToString()}" }
        assertTrue("Restarting the keyboard" in log)
        for (text in errors.map { it.stackTraceToString() } + log) assertFalse(text, "zebr" in text || "xylo" in text)
    }
}
