package dev.deft.keyboard.app

import android.content.Context
import android.content.res.ColorStateList
import android.graphics.drawable.Drawable
import android.graphics.drawable.GradientDrawable
import android.graphics.drawable.InsetDrawable
import android.graphics.drawable.RippleDrawable
import android.view.LayoutInflater
import android.view.View
import android.view.ViewGroup
import android.widget.BaseAdapter
import android.widget.CompoundButton
import android.widget.ImageView
import android.widget.TextView
import dev.deft.keyboard.R

/** Draws [Row]s in a list. */
internal class RowAdapter(private val context: Context) : BaseAdapter() {
    var rows: List<Row> = emptyList()
        set(value) {
            field = value
            notifyDataSetChanged()
        }

    override fun getCount() = rows.size

    override fun getItem(position: Int) = rows[position]

    override fun getItemId(position: Int) = position.toLong()

    // Each view stays in its place through a change, so a switch can finish moving and TalkBack keeps its focus.
    override fun hasStableIds() = true

    // Cards take their own clicks, since a list gives none to a row that holds a button.
    override fun areAllItemsEnabled() = false

    override fun isEnabled(position: Int) = false

    override fun getViewTypeCount() = LAYOUTS.size

    override fun getItemViewType(position: Int) = when (rows[position]) {
        is Row.Heading -> 0
        is Row.Note -> 1
        is Row.Item -> 2
    }

    override fun getView(position: Int, old: View?, parent: ViewGroup): View {
        val view = old ?: LayoutInflater.from(context).inflate(LAYOUTS[getItemViewType(position)], parent, false)
        val row = rows[position]
        if (row is Row.Item) {
            bind(view, row)
            val shape = Shape(rows.getOrNull(position - 1) !is Row.Item, rows.getOrNull(position + 1) !is Row.Item, row.tone)
            if (view.tag != shape) {
                view.tag = shape
                view.background = card(shape)
            }
        } else {
            (view as TextView).text = row.title
        }
        return view
    }

    private fun bind(view: View, row: Row.Item) {
        val title = view.findViewById<TextView>(R.id.row_title)
        val sameRow = title.text.toString() == row.title
        val (ink, faintInk, iconInk) = when (row.tone) {
            Row.Tone.CALL_TO_ACTION -> Triple(R.color.app_on_accent, R.color.app_on_accent, R.color.app_on_accent)
            Row.Tone.NOT_YET -> Triple(R.color.app_text_faint, R.color.app_text_faint, R.color.app_text_faint)
            Row.Tone.WARNING -> Triple(R.color.app_text, R.color.app_text, R.color.app_text)
            Row.Tone.PLAIN -> Triple(R.color.app_text, R.color.app_text_faint, R.color.app_accent)
        }
        title.text = row.title
        title.setTextColor(context.getColor(ink))
        view.part<TextView>(R.id.row_summary, row.summary != null) {
            text = row.summary
            setTextColor(context.getColor(faintInk))
        }
        view.part<ImageView>(R.id.row_icon, row.icon != 0) {
            setImageResource(row.icon)
            imageTintList = context.getColorStateList(iconInk)
        }
        view.part<View>(R.id.row_remove, row.onRemove != null) {
            contentDescription = context.getString(R.string.remove_named, row.title)
            setOnClickListener { row.onRemove?.invoke() }
        }
        view.button(R.id.row_switch, (row.control as? Row.Control.Switch)?.on, animate = sameRow)
        view.button(R.id.row_radio, (row.control as? Row.Control.Radio)?.on, animate = sameRow)
        view.setOnClickListener { row.onClick?.invoke() }
        view.isClickable = row.onClick != null
        view.isFocusable = row.onClick != null
    }

    private fun View.button(id: Int, on: Boolean?, animate: Boolean) = part<CompoundButton>(id, on != null) {
        isChecked = on == true
        if (!animate) jumpDrawablesToCurrentState()
    }

    private fun <T : View> View.part(id: Int, shown: Boolean, fill: T.() -> Unit) {
        val part = findViewById<T>(id)
        part.visibility = if (shown) View.VISIBLE else View.GONE
        if (shown) part.fill()
    }

    /** Whether a card opens and closes its group, and its colour. */
    private data class Shape(val first: Boolean, val last: Boolean, val tone: Row.Tone)

    private fun card(shape: Shape): Drawable {
        fun radius(outer: Boolean) = context.resources.getDimension(if (outer) R.dimen.app_corner else R.dimen.app_inner_corner)
        val colour = when (shape.tone) {
            Row.Tone.CALL_TO_ACTION -> R.color.app_accent
            Row.Tone.WARNING -> R.color.app_warning
            else -> R.color.app_card
        }
        val card = GradientDrawable()
        card.setColor(context.getColor(colour))
        card.cornerRadii = FloatArray(8) { radius(if (it < 4) shape.first else shape.last) }
        val ripple = RippleDrawable(ColorStateList.valueOf(context.getColor(R.color.app_ripple)), card, null)
        return InsetDrawable(ripple, 0, 0, 0, context.resources.getDimensionPixelSize(R.dimen.app_card_gap))
    }

    private companion object {
        val LAYOUTS = intArrayOf(R.layout.app_heading, R.layout.app_note, R.layout.app_item)
    }
}
