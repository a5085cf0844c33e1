namespace Birthspan.Files;

/// <summary>The records between the start of an SPSS file and its rows: variables, labels and extensions.</summary>
internal sealed class SpssDictionary
{
    /// <summary>A row is made of slots. A number takes one, and a text one for every eight bytes.</summary>
    public const int SlotBytes = 8;

    private const int VariableRecord = 2;
    private const int LabelsRecord = 3;
    private const int LabelledVariablesRecord = 4;
    private const int DocumentRecord = 6;
    private const int ExtensionRecord = 7;
    private const int LastRecord = 999;

    private const long DocumentLineBytes = 80;

    /// <summary>The width of a slot that continues a text.</summary>
    private const int Continuation = -1;

    private readonly ByteReader input;

    /// <summary>The variable that starts in each slot.</summary>
    private readonly List<SpssVariable?> slots = [];

    public SpssDictionary(ByteReader input)
    {
        this.input = input;
        Extensions = new SpssExtensions(input.Name, input.IsBigEndian);
        for (int type = input.Int32(); type != LastRecord; type = input.Int32())
        {
            ReadRecord(type);
            CheckLength();
        }

        // The last record holds only a zero.
        input.Skip(sizeof(int));
    }

    /// <summary>Each piece of a long string is still a variable of its own.</summary>
    public IEnumerable<SpssVariable> Variables => slots.OfType<SpssVariable>();

    public SpssExtensions Extensions { get; }

    public int RowBytes => SlotBytes * slots.Count;

    /// <summary>The bytes that bring a length up to a multiple of 4 or 8.</summary>
    private static int PaddingAfter(int length, int multiple) => (multiple - (length % multiple)) % multiple;

    private void CheckLength() =>
        Limits.CheckBytes(input.Name, input.Position, Limits.LabelBytes, "the text of its names and labels");

    private void ReadRecord(int type)
    {
        switch (type)
        {
            case VariableRecord:
                ReadVariable();
                break;
            case LabelsRecord:
                GiveToVariables(ReadLabels());
                break;
            case DocumentRecord:
                input.Skip(DocumentLineBytes * input.Int32());
                break;
            case ExtensionRecord:
                ReadExtension();
                break;
            default:
                throw input.Damaged($"a record of its dictionary is of no known type");
        }
    }

    private void ReadExtension()
    {
        int subtype = input.Int32();
        long itemBytes = input.Int32();
        long items = input.Int32();
        Extensions.Add(subtype, input.Take(itemBytes * items).ToArray());
    }

    private void ReadVariable()
    {
        int width = input.Int32();
        bool hasDescription = input.Int32() != 0;
        int missing = input.Int32();
        int printFormat = input.Int32();

        // The format in which SPSS writes it.
        input.Skip(sizeof(int));
        if (width is < Continuation or > SpssVariable.PieceWidth || missing is < -3 or -1 or > 3)
        {
            throw input.Damaged($"a variable has no known type");
        }

        byte[] name = SpssVariable.Trim(input.Take(SlotBytes)).ToArray();
        var variable = new SpssVariable(name, width, offset: RowBytes, printFormat);
        slots.Add(width == Continuation ? null : variable);
        Limits.CheckBytes(input.Name, RowBytes, Limits.RowBytes, "one row");
        if (hasDescription)
        {
            int length = input.Int32();
            variable.Description = input.Take(length).ToArray();
            input.Skip(PaddingAfter(length, multiple: 4));
        }

        ReadMissingValues(variable, missing);
    }

    /// <summary>The count is of single values; but −2 is a range, and −3 a range and one value.</summary>
    private void ReadMissingValues(SpssVariable variable, int count)
    {
        int singles = count;
        if (count < 0)
        {
            double least = input.Double();
            double most = input.Double();
            variable.MissingNumbers.Add((least, most));
            singles = -count - 2;
        }

        for (int single = 0; single < singles; single++)
        {
            var value = input.Take(SlotBytes);
            double number = SpssVariable.NumberOf(value, input.IsBigEndian);
            variable.MissingNumbers.Add((number, number));
            variable.MissingTexts.Add(SpssVariable.Trim(value).ToArray());
        }
    }

    private List<SpssLabel> ReadLabels()
    {
        var labels = new List<SpssLabel>();
        int count = input.Int32();
        for (int at = 0; at < count; at++)
        {
            byte[] value = input.Take(SlotBytes).ToArray();
            int length = (int)input.Unsigned(1);
            labels.Add(new SpssLabel(value, input.Take(length).ToArray()));
            input.Skip(PaddingAfter(1 + length, multiple: 8));
            CheckLength();
        }

        return labels;
    }

    /// <summary>A record of labels is followed by one that lists their variables' slots, from 1.</summary>
    private void GiveToVariables(List<SpssLabel> labels)
    {
        if (input.Int32() != LabelledVariablesRecord)
        {
            throw input.Damaged($"some value labels belong to no variable");
        }

        int count = input.Int32();
        for (int at = 0; at < count; at++)
        {
            int slot = input.Int32() - 1;
            slots.ElementAtOrDefault(slot)?.Labels.Add(labels);
            CheckLength();
        }
    }
}
