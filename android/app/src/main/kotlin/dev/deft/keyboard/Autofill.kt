package dev.deft.keyboard

import android.annotation.TargetApi
import android.content.Context
import android.os.Build
import android.os.Bundle
import android.util.Size
import android.view.View
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.view.inputmethod.InlineSuggestionsRequest
import android.view.inputmethod.InlineSuggestionsResponse
import android.widget.inline.InlinePresentationSpec

/** Suggestions of the autofill service, shown in the bar from Android 11. Another process draws them: Deft never sees their text. */
@NewerApi
@TargetApi(Build.VERSION_CODES.R)
internal object Autofill {
    private const val MAX_SUGGESTIONS = 6
    private const val HEIGHT_DP = 40
    private const val MIN_WIDTH_DP = 32
    private const val MAX_WIDTH_DP = 240

    // The names under which `androidx.autofill` looks for a style. Services offer nothing to a keyboard that gives none.
    private const val VERSIONS = "androidx.autofill.inline.ui.version:key"
    private const val VERSION_1 = "androidx.autofill.inline.ui.version:v1"
    private const val STYLE_1 = "style_v1"

    fun request(context: Context): InlineSuggestionsRequest {
        val style = Bundle().apply {
            putStringArrayList(VERSIONS, arrayListOf(VERSION_1))
            putBundle(VERSION_1, Bundle().apply { putBoolean(STYLE_1, true) })
        }
        fun size(widthDp: Int) = Size(context.px(widthDp), context.px(HEIGHT_DP))
        val spec = InlinePresentationSpec.Builder(size(MIN_WIDTH_DP), size(MAX_WIDTH_DP)).setStyle(style).build()
        // The last spec is meant to serve for all further suggestions, but some password managers want one for each.
        return InlineSuggestionsRequest.Builder(List(MAX_SUGGESTIONS) { spec }).setMaxSuggestionCount(MAX_SUGGESTIONS).build()
    }

    /** Gives [done] the views of a response, in its order, once all have arrived or failed. */
    fun inflate(context: Context, response: InlineSuggestionsResponse, done: (List<View>) -> Unit) {
        val suggestions = response.inlineSuggestions
        val views = arrayOfNulls<View>(suggestions.size)
        var missing = suggestions.size
        if (missing == 0) done(emptyList())
        suggestions.forEachIndexed { index, suggestion ->
            val arrived = { view: View? ->
                views[index] = view
                if (--missing == 0) done(views.filterNotNull())
            }
            // The service may answer with sizes of its own, and any other size is refused with an exception.
            try {
                suggestion.inflate(context, Size(WRAP_CONTENT, WRAP_CONTENT), context.mainExecutor) { arrived(it) }
            } catch (_: RuntimeException) {
                arrived(null)
            }
        }
    }
}
