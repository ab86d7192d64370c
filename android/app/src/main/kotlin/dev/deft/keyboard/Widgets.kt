package dev.deft.keyboard

import android.content.Context
import android.content.res.ColorStateList
import android.graphics.Color
import android.graphics.drawable.Drawable
import android.graphics.drawable.GradientDrawable
import android.graphics.drawable.InsetDrawable
import android.graphics.drawable.RippleDrawable
import android.text.TextUtils
import android.util.TypedValue
import android.view.Gravity
import android.view.View
import android.view.ViewGroup.LayoutParams.MATCH_PARENT
import android.widget.ImageView
import android.widget.LinearLayout
import android.widget.TextView
import kotlin.math.roundToInt

/** The height of the suggestion bar, and of a panel's heading, in dp. */
internal const val BAR_DP = 44

internal fun Context.px(dp: Number): Int = (dp.toFloat() * resources.displayMetrics.density).roundToInt()

internal fun Context.icon(id: Int, colour: Int): Drawable = checkNotNull(getDrawable(id)).mutate().apply { setTint(colour) }

/** Adds a child to a row: as high as the row, and [widthDp] wide or else a share of what is left. */
internal fun LinearLayout.addCell(child: View, widthDp: Int = 0) =
    addView(child, LinearLayout.LayoutParams(context.px(widthDp), MATCH_PARENT, if (widthDp == 0) 1f else 0f))

internal var View.shows: Boolean
    get() = visibility == View.VISIBLE
    set(value) {
        visibility = if (value) View.VISIBLE else View.GONE
    }

/** Makes the small views of the bar and the panels, in the keyboard's colours. [onPress] gives the feel of a key. */
internal class Widgets(val context: Context, val palette: Palette, private val onPress: () -> Unit) {
    fun row() = LinearLayout(context).apply { isBaselineAligned = false }

    fun shape(colour: Int, cornerDp: Int) = GradientDrawable().apply {
        setColor(colour)
        cornerRadius = context.px(cornerDp).toFloat()
    }

    /** A rounded background that shows a press. */
    fun pressable(colour: Int = Color.TRANSPARENT, cornerDp: Int = 18, insetDp: Int = 4): Drawable {
        fun inset(fill: Int) = InsetDrawable(shape(fill, cornerDp), context.px(insetDp))
        return RippleDrawable(ColorStateList.valueOf(palette.pressed), inset(colour), inset(Color.WHITE))
    }

    fun <V : View> V.onTap(action: () -> Unit): V = apply {
        isSoundEffectsEnabled = false
        isFocusable = true
        setOnClickListener {
            onPress()
            action()
        }
    }

    fun button(icon: Int, name: Int, action: () -> Unit) = ImageView(context).apply {
        setImageDrawable(context.icon(icon, palette.faintText))
        scaleType = ImageView.ScaleType.CENTER
        contentDescription = context.getString(name)
        background = pressable()
    }.onTap(action)

    /** One line of text. Its size is in dp because the rows that hold it cannot grow. */
    fun label(text: CharSequence = "", sizeDp: Int = 15, colour: Int = palette.text) = TextView(context).apply {
        this.text = text
        setTextColor(colour)
        setTextSize(TypedValue.COMPLEX_UNIT_DIP, sizeDp.toFloat())
        gravity = Gravity.CENTER
        maxLines = 1
        ellipsize = TextUtils.TruncateAt.END
    }

    fun emoji(text: String = "", sizeDp: Int = 27) = label(text, sizeDp).apply {
        ellipsize = null
        background = pressable(cornerDp = 10, insetDp = 0)
    }

    /** A panel's heading: a way back, and a title. */
    fun heading(title: Int, back: () -> Unit) = row().apply {
        addCell(button(R.drawable.key_back, R.string.panel_back, back), BAR_DP)
        addCell(label(context.getString(title), 16).apply { gravity = Gravity.CENTER_VERTICAL })
    }
}
