package dev.deft.keyboard

import android.graphics.Rect
import android.os.Build
import android.view.View
import android.view.accessibility.AccessibilityEvent
import android.view.accessibility.AccessibilityNodeInfo
import android.view.inputmethod.EditorInfo
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** The keyboard under TalkBack, which this test stands in for. */
@RunWith(RobolectricTestRunner::class)
internal class ScreenReaderTest {
    @get:Rule val phone = Phone()

    private val provider get() = phone.view.keys.accessibilityNodeProvider

    private fun nodes() = phone.scene.keys.indices.map { checkNotNull(provider.createAccessibilityNodeInfo(it)) }

    private fun id(name: String) = nodes().indexOfFirst { it.contentDescription == name }

    @Before
    fun start() {
        phone.startScreenReader()
        phone.open()
    }

    @Test
    fun everyKeyOfEveryPageIsFocusableAndNamed() {
        for (next in listOf("symbols", "more_symbols", "letters")) {
            assertEquals(phone.scene.keys.size, provider.createAccessibilityNodeInfo(View.NO_ID)?.childCount)
            nodes().forEachIndexed { id, node ->
                assertTrue(node.isFocusable && node.isClickable && node.contentDescription.isNotBlank())
                assertFalse(Rect().also(node::getBoundsInScreen).isEmpty)
                provider.performAction(id, AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS, null)
                assertEquals(listOf(id), nodes().indices.filter { provider.createAccessibilityNodeInfo(it)!!.isAccessibilityFocused })
            }
            phone.tap(next)
        }
    }

    @Test
    @NewerApi
    fun aKeyIsSpokenUnderTheFingerAndTypedOnceWhenItLifts() {
        phone.explore(phone.at("g"), phone.at("h"))
        // From Android 10 the screen reader clicks a node that says that it is a key.
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q && nodes()[id("h")].isTextEntryKey) {
            provider.performAction(id("h"), AccessibilityNodeInfo.ACTION_CLICK, null)
        }
        assertEquals(listOf("g", "h"), phone.spoken(AccessibilityEvent.TYPE_VIEW_HOVER_ENTER))
        assertEquals("h", phone.text)
    }

    @Test
    fun slidingOffTheKeysTypesNothing() {
        phone.explore(phone.at("t"), phone.at("t").moved(0, -40))
        assertEquals("", phone.text)
    }

    @Test
    fun capitalsAndAccentsAreWithinReach() {
        provider.performAction(id("Shift"), AccessibilityNodeInfo.ACTION_CLICK, null)
        val key = id("Capital E")
        provider.performAction(key, nodes()[key].actionList.first { it.label == "Capital É" }.id, null)
        assertEquals("É", phone.text)
    }

    @Test
    fun holdingAKeyTurnsItsChoicesIntoKeys() {
        assertTrue(nodes()[id("e")].isLongClickable)
        provider.performAction(id("e"), AccessibilityNodeInfo.ACTION_LONG_CLICK, null)
        provider.performAction(id("Close the choices"), AccessibilityNodeInfo.ACTION_CLICK, null)
        provider.performAction(id("e"), AccessibilityNodeInfo.ACTION_LONG_CLICK, null)
        provider.performAction(id("ë"), AccessibilityNodeInfo.ACTION_CLICK, null)
        assertEquals("ë" to "letters", phone.text to phone.scene.page)
    }

    @Test
    @NewerApi
    fun liftingAFingerNeverSendsOrSwitchesKeyboard() {
        phone.open { imeOptions = EditorInfo.IME_ACTION_SEND }.set("switch_key", true).explore(phone.at("send"))
        assertEquals(emptyList<Int>(), phone.field.actions)
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q) {
            assertEquals(listOf("Next keyboard", "Send"), nodes().filterNot { it.isTextEntryKey }.map { it.contentDescription })
        }
        provider.performAction(id("Send"), AccessibilityNodeInfo.ACTION_CLICK, null)
        assertEquals(listOf(EditorInfo.IME_ACTION_SEND), phone.field.actions)
    }

    @Test
    fun spaceSaysWhatItWillCorrectTo() {
        phone.type("thaml")
        provider.performAction(id("Space, corrects to thank"), AccessibilityNodeInfo.ACTION_CLICK, null)
        assertTrue(id("Space English") >= 0)
    }

    @Test
    fun suggestionsAreNamedAndEnteredOnce() {
        val slot = phone.type("thaml").find("thank, entered by space")
        assertTrue(slot.isFocusable && slot.isImportantForAccessibility)
        slot.performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null)
        assertEquals("thank", phone.text.trim())
    }
}
