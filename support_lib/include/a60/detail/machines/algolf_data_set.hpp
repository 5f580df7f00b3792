// A data set of IBM's ALGOL F: a channel whose lines are records of one length.
#ifndef A60_DETAIL_MACHINES_ALGOLF_DATA_SET_HPP
#define A60_DETAIL_MACHINES_ALGOLF_DATA_SET_HPP

#include <a60/detail/io/reader.hpp>
#include <a60/detail/utf8.hpp>

#include <array>

namespace a60::detail::algolf {

struct State {
    integer column = 1;
    integer record = 1;
    integer record_length = 0;  // 0 until it is first needed
    integer section_length = 0;
    integer separating_blanks = 2;
    bool is_open = false;
    bool is_read = false;
};

inline thread_local std::array<State, channel_count> states;

class DataSet {
public:
    DataSet(integer number, Where where)
        : number_(number), where_(where), state_(states[channel_index(number, where)]) {
        if (state_.record_length == 0) state_.record_length = number == 1 ? 132 : 80;
        if (number == 0) state_.is_read = true;
    }

    State& state() { return state_; }

    /// Breaks the text wherever a record is full.
    void put_text(String text) {
        start(false);
        for (std::size_t offset = 0; offset < text.size();) {
            const std::size_t size = character_from(text, offset).size;
            write(number_, {text.data() + offset, size}, where_);
            if (++state_.column > state_.record_length) next_record();
            offset += size;
        }
    }

    /// Keeps the field in one record, and separates it from the next.
    void put_field(String field) {
        start(false);
        if (state_.column > 1 &&
            state_.column + count_characters(field) - 1 > state_.record_length) {
            next_record();
        }
        put_text(field);
        for (integer i = 0; i < state_.separating_blanks && state_.column > 1; ++i) put_text(" ");
    }

    /// Reads one character. A short line counts as filled up with blanks, like a punched card.
    int get_character() {
        start(true);
        Reader reader(number_, where_);
        int c = reader.next_as_typed();
        if (c < 0 && state_.column == 1) reader.exhausted();
        if (c < 0 || c == '\n') {
            reader.put_back(c);
            c = ' ';
        }
        if (++state_.column > state_.record_length) next_record();
        return c;
    }

    Value get_number() {
        start(true);
        const Value number = NumberReader(number_, where_).read_leaving_separator();
        Reader reader(number_, where_);
        const int after = reader.next();
        reader.put_back(after);
        if (after == '\n') next_record();
        return number;
    }

    void next_record() {
        state_.is_open = true;
        if (state_.is_read) {
            Reader reader(number_, where_);
            for (int c = 0; c >= 0 && c != '\n';) c = reader.next();
        } else {
            write(number_, "\n", where_);
        }
        state_.column = 1;
        ++state_.record;
    }

    void skip_records(integer count) {
        for (; count > 0; --count) next_record();
    }

    void move_to_column(integer column) {
        if (column > state_.record_length) fail(where_, "a record has no position ", column);
        if (column <= state_.column) next_record();
        while (state_.column < column) {
            if (state_.is_read) {
                get_character();
            } else {
                put_text(" ");
            }
        }
    }

    /// Moves to the given record of the next section (page). Without sections, or in reading, it
    /// skips `record` records instead.
    void move_to_next_section(integer record) {
        if (state_.section_length == 0 || state_.is_read) return skip_records(record);
        if (state_.column > 1) next_record();
        write(number_, "\f", where_);
        const integer into_section = (state_.record - 1) % state_.section_length;
        if (into_section != 0) state_.record += state_.section_length - into_section;
        skip_records(record - 1);
    }

    void close() {
        if (state_.column > 1) next_record();
        state_.record = 1;
        state_.is_open = false;
    }

    bool is_exhausted() {
        if (!state_.is_read || !state_.is_open || state_.column > 1) return false;
        Reader reader(number_, where_);
        const int c = reader.next_as_typed();
        reader.put_back(c);
        return c < 0;
    }

private:
    /// A change between writing and reading starts the channel's file again.
    void start(bool reading) {
        if (state_.is_read != reading && number_ > 1) {
            state_.column = state_.record = 1;
            state_.is_read = reading;
        }
        state_.is_open = true;
    }

    integer number_;
    Where where_;
    State& state_;
};

}  // namespace a60::detail::algolf

#endif
