package dev.deft.keyboard

import android.graphics.Rect
import android.inputmethodservice.InputMethodService.Insets
import android.os.SystemClock
import android.view.MotionEvent
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner

/** Size and position: the gap, the floating keyboard, and what is kept for each way of holding the phone. */
@RunWith(RobolectricTestRunner::class)
internal class PlacementTest {
    @get:Rule val phone = Phone()

    private val bounds: Rect get() = checkNotNull(phone.stage.floatingBounds())

    private fun isSplit() = phone.key("y").rect.left - phone.key("t").rect.right > 20

    private fun grip(name: Int) = descendants(phone.stage).single { it.contentDescription == phone.service.getString(name) }

    private fun drag(dx: Int, dy: Int) {
        val now = SystemClock.uptimeMillis()
        for ((action, share) in listOf(MotionEvent.ACTION_DOWN to 0f, MotionEvent.ACTION_MOVE to 1f, MotionEvent.ACTION_UP to 1f)) {
            grip(R.string.floating_move).dispatchTouchEvent(MotionEvent.obtain(now, now, action, 9 + dx * share, 9 + dy * share, 0))
        }
        phone.settle()
    }

    @Test
    fun whatIsChosenSidewaysStaysThere() {
        val height = phone.open().view.height
        phone.reconfigure(SIDEWAYS)
        phone.use("Split")
        phone.storage.place(phone.service, "height_percent" to 70, "gap_dp" to 24)
        phone.settle()
        assertEquals(phone.service.px(BAR_DP + 118 + 4 + 24), phone.view.height)
        phone.reconfigure(UPRIGHT)
        assertEquals(height to false, phone.view.height to isSplit())
        phone.reconfigure(SIDEWAYS)
        assertTrue(isSplit())
    }

    @Test
    fun aFloatingKeyboardLeavesTheAppItsRoomAndItsTouches() {
        phone.open().use("Floating")
        val insets = Insets().also(phone.service::onComputeInsets)
        assertEquals(phone.stage.rootView.height, insets.contentTopInsets)
        assertEquals(Insets.TOUCHABLE_INSETS_REGION to bounds, insets.touchableInsets to insets.touchableRegion.bounds)
        assertTrue(bounds.width() < phone.stage.width && bounds.height() < phone.stage.height / 2)
        assertEquals("thank ", phone.type("thaml ").text)
        grip(R.string.floating_dock).performClick()
        phone.settle()
        assertNull(phone.stage.floatingBounds())
        assertEquals(phone.view.height, phone.stage.height)
    }

    @Test
    fun aFloatingKeyboardIsDraggedWithinTheScreenResizedAndFoundAgain() {
        phone.open().use("Floating")
        val first = bounds
        drag(-5000, -300)
        assertEquals(0, bounds.left)
        assertEquals(first.top - 300f, bounds.top.toFloat(), 10f)
        grip(R.string.floating_resize).performClick()
        phone.settle()
        val last = bounds
        assertTrue(last.width() > first.width())
        assertEquals(last.width() / phone.view.keys.dp, phone.key("p").rect.right, 5f)
        phone.reconfigure(SIDEWAYS)
        assertNull(phone.stage.floatingBounds())
        phone.reconfigure(UPRIGHT)
        assertEquals(last, bounds)
    }
}
