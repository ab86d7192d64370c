package dev.deft.keyboard

import android.os.Build
import android.os.Bundle
import android.util.Size
import android.view.SurfaceControlViewHost
import android.view.View
import android.view.inputmethod.InlineSuggestion
import android.view.inputmethod.InlineSuggestionInfo
import android.view.inputmethod.InlineSuggestionsResponse
import android.widget.inline.InlineContentView
import android.widget.inline.InlinePresentationSpec
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import org.junit.Before
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.util.ReflectionHelpers

/** Inline suggestions, from a stand-in for the autofill service. */
@RunWith(RobolectricTestRunner::class)
@NewerApi
internal class AutofillTest {
    @get:Rule val phone = Phone()

    @Before
    fun needsAndroid11() = assumeTrue(Build.VERSION.SDK_INT >= Build.VERSION_CODES.R)

    private fun specs() = phone.service.onCreateInlineSuggestionsRequest(Bundle()).inlinePresentationSpecs

    private fun shown() = descendants(phone.view).filter { it is InlineContentView && it.isShown }

    private fun <T> construct(type: Class<T>, vararg arguments: Any?): T = type.cast(
        type.declaredConstructors.first {
            it.parameterCount == arguments.size
        }.apply { isAccessible = true }.newInstance(*arguments),
    )!!

    /** Offers suggestions of these widths in pixels, and returns what makes their content arrive. */
    private fun offer(vararg widths: Int, spec: InlinePresentationSpec = specs().first()): () -> Unit {
        val arrivals = mutableListOf<() -> Unit>()
        val suggestions = widths.map { width ->
            val provider = standIn("com.android.internal.view.inline.IInlineContentProvider") { call, arguments ->
                val content = checkNotNull(blank(SurfaceControlViewHost.SurfacePackage::class.java))
                ReflectionHelpers.setField(content, "mRemoteInterface", standIn("android.view.ISurfaceControlViewHost") { _, _ -> })
                if (call ==
                    "provideContent"
                ) {
                    arrivals += { arguments.last()!!.callHidden("onContent", content, width, spec.maxSize.height) }
                }
            }
            val info =
                construct(
                    InlineSuggestionInfo::class.java,
                    spec,
                    InlineSuggestionInfo.SOURCE_AUTOFILL,
                    null,
                    InlineSuggestionInfo.TYPE_SUGGESTION,
                    false,
                    null,
                )
            construct(InlineSuggestion::class.java, info, provider)
        }
        val response = InlineSuggestionsResponse::class.java.getConstructor(List::class.java).newInstance(suggestions)
        assertTrue(phone.service.onInlineSuggestionsResponse(response))
        return {
            arrivals.reversed().forEach { it() }
            phone.settle()
        }
    }

    @Test
    fun theRequestCarriesTheStyleThatServicesLookFor() {
        assertEquals(6, specs().size)
        val style = specs().first().style
        val version = style.getStringArrayList("androidx.autofill.inline.ui.version:key")!!.single()
        assertTrue(style.getBundle(version)!!.getBoolean("style_v1"))
    }

    @Test
    fun suggestionsTakeTheBarInOrderUntilTypedOverOrWithdrawn() {
        phone.open()
        offer(400, 300)()
        assertEquals(listOf(400, 300), shown().map { it.width })
        assertTrue(shown().last().clipBounds.width() < 300)
        assertEquals(emptyList<String>(), phone.suggestions)
        assertEquals(3, phone.type("th").suggestions.size)
        phone.open()
        offer(300)()
        offer()()
        assertEquals(emptyList<View>(), shown())
        assertEquals(3, phone.suggestions.size)
    }

    @Test
    fun theNextFieldOfAWebFormGetsItsSuggestionsThoughInputOnlyRestarts() {
        phone.open().type("th").restart()
        offer(300)()
        assertEquals(1, shown().size)
    }

    @Test
    fun suggestionsMakeWayForALongPressAndLeaveRoomToPaste() {
        phone.open().copy("482913")
        offer(300)()
        val chip = shown().single()
        phone.down(phone.at("q"))
        phone.idle(700)
        assertTrue(!chip.isShown && chip.clipBounds.isEmpty)
        phone.slide(phone.at("q").moved(0, 120))
        phone.up()
        assertTrue(chip.isShown && !chip.clipBounds.isEmpty)
        phone.press("Paste")
        assertEquals("482913", phone.text)
    }

    @Test
    fun aServiceMayAnswerWithSizesOfItsOwn() {
        phone.open()
        offer(20, spec = InlinePresentationSpec.Builder(Size(10, 10), Size(30, 30)).build())()
        assertEquals(1, shown().size)
    }

    @Test
    fun suggestionsThatArriveAfterTheFieldWasLeftAreDropped() {
        phone.open()
        val arrive = offer(300)
        phone.open()
        arrive()
        assertEquals(emptyList<View>(), shown())
    }
}
