package dev.deft.keyboard

import android.graphics.Rect
import android.os.Build
import android.view.View
import android.view.accessibility.AccessibilityEvent
import android.view.accessibility.AccessibilityNodeInfo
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
    fun suggestionsAreNamedAndEnteredOnce() {
        val slot = phone.type("thaml").find("thank, entered by space")
        assertTrue(slot.isFocusable && slot.isImportantForAccessibility)
        slot.performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null)
        assertEquals("thank", phone.text.trim())
    }
}
