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
import android.view.ViewGroup.LayoutParams.WRAP_CONTENT
import android.widget.ImageView
import android.widget.LinearLayout
import android.widget.TextView
import kotlin.math.roundToInt

/** The height of the suggestion bar, and of a panel's heading, in dp. */
internal const val BAR_DP = 44

/** The size to which a long text shrinks before it is cut, in dp. */
private const val SMALLEST_TEXT_DP = 8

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

    fun shape(colour: Int, cornerDp: Int, edge: Int? = null) = GradientDrawable().apply {
        setColor(colour)
        edge?.let { setStroke(context.px(1), it) }
        cornerRadius = context.px(cornerDp).toFloat()
    }

    /** A rounded background that shows a press. */
    fun pressable(colour: Int = Color.TRANSPARENT, cornerDp: Int = 18, insetDp: Int = 4): Drawable {
        fun inset(fill: Int) = InsetDrawable(shape(fill, cornerDp), context.px(insetDp))
        return RippleDrawable(ColorStateList.valueOf(palette.pressed), inset(colour), inset(Color.WHITE))
    }

    /** The background of a tile in a panel. */
    fun tile(on: Boolean = false) = pressable(if (on) palette.accent else palette.key, cornerDp = 14, insetDp = 3)

    fun <V : View> V.onTap(action: () -> Unit): V = apply {
        isSoundEffectsEnabled = false
        isFocusable = true
        setOnClickListener {
            onPress()
            action()
        }
    }

    fun picture(icon: Int, colour: Int) = ImageView(context).apply {
        setImageDrawable(context.icon(icon, colour))
        scaleType = ImageView.ScaleType.CENTER_INSIDE
    }

    fun button(icon: Int, name: Int, action: () -> Unit) = picture(icon, palette.faintText).apply {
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

    /** Text that shrinks to fit the room that its parent gives it, as a translation may need to. */
    fun fitted(text: CharSequence = "", lines: Int = 1, sizeDp: Int = 12, colour: Int = palette.text) = label(text, sizeDp, colour).apply {
        maxLines = lines
        setAutoSizeTextTypeUniformWithConfiguration(SMALLEST_TEXT_DP, sizeDp, 1, TypedValue.COMPLEX_UNIT_DIP)
    }

    fun emoji(text: String = "", sizeDp: Int = 27) = label(text, sizeDp).apply {
        ellipsize = null
        background = pressable(cornerDp = 10, insetDp = 0)
    }

    /** A panel: a heading with a way back, a title and perhaps something [beside] it, and below that its [content]. */
    fun sheet(title: Int, content: View, beside: View? = null, back: () -> Unit) = LinearLayout(context).apply {
        val heading = row()
        heading.addCell(button(R.drawable.key_back, R.string.panel_back, back), BAR_DP)
        heading.addView(label(context.getString(title), 16), WRAP_CONTENT, MATCH_PARENT)
        beside?.let(heading::addCell)
        orientation = LinearLayout.VERTICAL
        // Touches must not fall through to the keys.
        isClickable = true
        importantForAccessibility = View.IMPORTANT_FOR_ACCESSIBILITY_NO
        addView(heading, MATCH_PARENT, context.px(BAR_DP))
        addView(content, LinearLayout.LayoutParams(MATCH_PARENT, 0, 1f))
    }
}
